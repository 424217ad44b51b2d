export interface RepositoryProgress {
  /** In this order. In a workspace, `scanning` and `reading` come once for each app. */
  phase: 'connecting' | 'cloning' | 'scanning' | 'reading' | 'checking';
  /** Git's objects while cloning, source files while scanning, and locale files while reading. */
  done: number;
  /** Zero while it is unknown. */
  total: number;
}

export type OnProgress = (progress: RepositoryProgress) => void;
