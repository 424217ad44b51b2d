export type KeyPath = readonly string[];

/** A leaf of a locale file. An array, a number or a boolean is one leaf. */
export interface Entry {
  /** The path is `[...parents, name]`. Siblings share one array, which saves a copy per message. */
  parents: KeyPath;
  name: string;
  value: unknown;
}

export interface ParsedFile {
  entries: Entry[];
  /** Keys that the file defines again, each with the offset of the repetition. */
  duplicates: { path: KeyPath; offset: number }[];
  /** Set if the file cannot be loaded. It then has no entries. */
  error?: { message: string; offset: number };
}

export interface Format {
  parse(text: string): ParsedFile;
  /**
   * The offset of each path, or of its closest ancestor that the file has.
   * Separate from parsing, because only findings need positions.
   */
  locate(text: string, paths: readonly KeyPath[]): number[];
}

export function pathOf(entry: Entry): KeyPath {
  return [...entry.parents, entry.name];
}
