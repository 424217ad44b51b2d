const MEGABYTE = 1024 * 1024;

export interface RepositoryLimits {
  downloadBytes: number;
  /** Of all files of the commit, unpacked. */
  contentBytes: number;
  /** Folders count too. */
  files: number;
  cloneSeconds: number;
  studySeconds: number;
  /** Of the process that runs the engine. */
  memoryBytes: number;
}

export const REPOSITORY_LIMITS: RepositoryLimits = {
  downloadBytes: 500 * MEGABYTE,
  contentBytes: 2048 * MEGABYTE,
  files: 200_000,
  cloneSeconds: 300,
  studySeconds: 300,
  memoryBytes: 2048 * MEGABYTE,
};

export function inMegabytes(bytes: number): string {
  return `${Number((bytes / MEGABYTE).toFixed(2))} MB`;
}
