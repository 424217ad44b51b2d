import type { ConnectionOptions } from '../connection/resolveConnection.ts';

/** The flags that `push` and `pull` share. */
export interface TransferOptions extends ConnectionOptions {
  dir?: string;
  project?: string;
  locales?: string[];
  dryRun?: boolean;
  prune?: boolean;
  force?: boolean;
  ci?: boolean;
  verbose?: boolean;
  format?: 'text' | 'json';
}
