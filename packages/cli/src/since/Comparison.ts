import type { Finding } from '@localens/engine/report';

/** The `since` of the JSON report. */
export interface Since {
  ref: string;
  /** The merge base of `ref` and HEAD. */
  commit: string;
  passed: boolean;
  /** The new findings, by severity. */
  errors: number;
  warnings: number;
  infos: number;
  old: number;
  fixed: number;
  /** Null if that commit could not be checked, which makes every finding new. */
  baseScore: number | null;
}

export interface Comparison {
  since: Since;
  /** The new ones. */
  findings: Finding[];
}
