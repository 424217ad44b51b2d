// What `push` and `pull` print with `--format json`.
import type { KeyAddress } from '@localens/engine/strings';
import type { PushResult } from '@localens/engine/strings/protocol';
import type { SkippedText } from '@localens/engine/strings/read';
import type { Named, Placed } from './nameTexts.ts';

export interface Conflict extends KeyAddress {
  locale: string;
  local: string;
  server: string;
}

interface Outcome {
  schemaVersion: 1;
  project: string;
  dryRun: boolean;
  sourceLocale: string;
  locales: string[];
  conflicts: Placed<Conflict>[];
}

export interface PushOutcome extends Outcome, Omit<PushResult, 'conflicts' | 'changes' | 'deleted'> {
  keys: number;
  changes: Named<PushResult['changes'][number]>[];
  deleted: Named<KeyAddress>[];
  /** Those that `--prune` deletes. */
  prunable: Named<KeyAddress>[];
  isPruned: boolean;
  skipped: Placed<SkippedText>[];
  /** How many keys only translations have. */
  strays: number;
}

export interface PullOutcome extends Outcome {
  added: number;
  changed: number;
  removed: number;
  /** Those that were written, or would be. */
  files: { path: string; isNew: boolean; changes: number }[];
  /** The first 100. A null text is one that the file does not have. */
  changes: Named<Edit>[];
  /** How many texts are newer in the files. */
  ahead: number;
  /** How many translations `--state` left on the server. */
  heldBack: number;
  /** Texts that were deleted from the files, and not written back. */
  deletedLocally: Named<KeyAddress & { locale: string }>[];
  /** Texts that were deleted on the server, and that `--prune` removes. */
  prunable: Named<KeyAddress & { locale: string }>[];
  isPruned: boolean;
  /** With `--force`, the conflicts went to the server's texts, and this file keeps the others. */
  backup?: string;
  refused: Named<KeyAddress & { locale: string; reason: string }>[];
}

export interface Edit extends KeyAddress {
  locale: string;
  before: string | null;
  after: string | null;
}
