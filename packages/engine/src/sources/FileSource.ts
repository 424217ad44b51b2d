/** All that the engine can see of a project. Paths are relative, with forward slashes. */
export interface FileSource {
  list(): Promise<string[]>;
  /** All files of one folder, whatever .gitignore says. For a source that has ignored files. */
  listIgnored?(folder: string): Promise<string[]>;
  /** Takes a batch, so that a source can answer in one round trip. An unreadable file is undefined. */
  read(paths: readonly string[]): Promise<(Uint8Array | undefined)[]>;
}
