export interface Progress {
  /** `detail` changes often, and need not be shown each time. */
  onProgress?: (step: string, detail?: string) => void;
  signal?: AbortSignal;
}

export const inFigures = (count: number): string => count.toLocaleString('en');
