import type { EngineId } from '@localens/engine/translate';
import type { ReviewOutcome } from '../review/ReviewOutcome.ts';

/** A message, or a document. */
export interface Subject {
  /** The app's folder, or the `markdownPath`. */
  path: string;
  locale: string;
  /** Or a document's path. */
  key: string;
}

export interface LanguageRun extends Omit<Subject, 'key'> {
  kind: 'messages' | 'markdown';
  /** Null if none was needed, or in a dry run none is known. */
  engine: EngineId | null;
  /** The messages or sentences for the engine, and their words. */
  strings: number;
  words: number;
  translated: number;
  /** Taken from the files' own translations of the same text. */
  reused: number;
  /** What was charged, or in a dry run the most that would be. */
  credits: number;
}

/** The document of `run --format json`. */
export interface RunOutcome {
  schemaVersion: 1;
  dryRun: boolean;
  languages: LanguageRun[];
  failed: (Subject & { problems: string[] })[];
  outdated: (Subject & { file: string; line: number })[];
  /** Translations of keys that the source no longer has. */
  strays: number;
  /** Those that were removed, and no longer count as strays. */
  pruned: number;
  files: string[];
  /** The file that keeps what `--force` replaced. */
  backup?: string;
  review?: ReviewOutcome;
  /** Why the run stopped early. */
  error?: { code: string; message: string };
}
