import type { FileSource } from '../sources/FileSource.ts';
import type { DecodedText } from '../text/decodeText.ts';
import type { Position } from '../text/positions.ts';

export type KeyPath = readonly string[];

/** A leaf of a locale file. An array, a number or a boolean is one leaf. */
export interface Entry {
  /** The path is `[...parents, name]`. Siblings share one array, which saves a copy per message. */
  parents: KeyPath;
  name: string;
  value: unknown;
  /**
   * Set where the value is known to be a string that is not blank, and reading it would cost a
   * decoding: its length, and its punctuation as `punctuationIn` gives it.
   */
  readonly textLength?: number;
  readonly punctuation?: number;
  /** What a PO file says of a message besides its translation. */
  gettext?: {
    id: string;
    pluralId: string | undefined;
    comments: string[];
    flags: string[];
    /** The header's `nplurals`. */
    declaredForms: number | undefined;
  };
  /** What the file tells translators about the message. */
  comment?: string;
  /** The arguments that the file says the message is given, whether or not it uses them. */
  declaredArguments?: string[];
}

export interface ParsedFile {
  entries: Entry[];
  /** Keys that the file defines again, each with the offset of the repetition. */
  duplicates: { path: KeyPath; offset: number }[];
  /** The locale that the file says it is in. */
  locale?: string | undefined;
  /** Groups with further keys, which only running the file would tell. */
  openGroups?: KeyPath[];
  /** Set if the file cannot be loaded. It then has no entries. */
  error?: { message: string; offset: number };
}

/** What a format may need to know beside a file's text. */
export interface FileOrigin {
  path: string;
  locale: string;
  /** The texts of the files that it imports, by path. */
  imports?: ReadonlyMap<string, string> | undefined;
}

/** A sound UTF-8 file without repeated keys, read without decoding it. */
export interface Outline {
  entries: Entry[];
  /** As `Format.locate`, but without the text. */
  positionOf(path: KeyPath): Position;
}

/** Reads the files of one namespace in turn. It returns nothing for a file that needs `Format.parse`. */
export type Outliner = (bytes: Uint8Array) => Outline | undefined;

export interface Format {
  /** For a format with a faster way to read ordinary files. */
  createOutliner?(): Outliner;
  /** For a format whose files can name their own encoding. */
  decode?(bytes: Uint8Array): DecodedText;
  /** For a format whose files can include others. */
  readImports?(source: FileSource, path: string, text: string): Promise<Map<string, string>>;
  parse(text: string, origin?: FileOrigin): ParsedFile;
  /**
   * The offset of each path, or of its closest ancestor that the file has.
   * Separate from parsing, because only findings need positions.
   */
  locate(text: string, paths: readonly KeyPath[], origin?: FileOrigin): number[];
}

/** The value, if it is something other than a message's text. */
export function nonTextOf(entry: Entry | undefined): unknown {
  return entry?.textLength === undefined && typeof entry?.value !== 'string' ? entry?.value : undefined;
}

export function pathOf(entry: Entry): KeyPath {
  return [...entry.parents, entry.name];
}
