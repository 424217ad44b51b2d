import type { Group } from '../createTreeFormat.ts';
import type { FileOrigin, KeyPath } from '../Format.ts';
import type { EditableText } from './openText.ts';

export interface FileEdit {
  /** In a PO file, the one segment that `gettextKey` gives. */
  path: KeyPath;
  /** Undefined removes the entry. In a PO file, an array holds the plural forms. */
  value: unknown;
  /** For translators. It goes with a new entry, where the format has a place for it. */
  comment?: string | undefined;
  gettext?: {
    /** For a new entry with plural forms that the model lacks. */
    pluralId?: string | undefined;
    /** For a new entry that the model lacks: flags such as `c-format`, and places such as `app.ts:12`. */
    flags?: readonly string[];
    references?: readonly string[];
    /** Unless this is set, a translation that is written is no longer marked as needing review. */
    isFuzzy?: boolean;
  };
}

export interface EditOptions {
  locale: string;
  /** The source locale's file, for its style and the order of its keys. */
  model?: Uint8Array | undefined;
  /** By default, the model's root key or export is taken to be named for English. */
  modelOrigin?: FileOrigin | undefined;
  /** The order of the keys, where no model gives it. */
  order?: readonly KeyPath[];
  /** Groups down to this depth stay when their last member is removed. */
  keptDepth?: number;
  /** A new entry is flat or nested as its path says, whatever the file's other entries are. */
  keepsPaths?: boolean;
  /** For a `.json` file whose loader takes comments. */
  allowsComments?: boolean;
  /** For a PO file whose reader takes it for UTF-8 and a bare quote for text, as Lingui's does. */
  isLenient?: boolean;
  /** The files that a module imports. */
  imports?: ReadonlyMap<string, Uint8Array>;
  /** Whether an imported file belongs to another locale, and so must not change. */
  isForeign?: (path: string) => boolean;
  /** Finds the messages in a file of code, where they are not its export. */
  readTree?: (text: string, origin: FileOrigin) => Group;
}

/** The reason is a clause that names the cause and, where there is one, the remedy. */
export type Refusals = Map<FileEdit, string>;

export interface Job {
  path: string;
  /** Undefined for a file to create. */
  file: EditableText | undefined;
  edits: readonly FileEdit[];
  options: EditOptions;
}

export interface Written {
  /** By path, the files that changed or are new. */
  files: Map<string, Uint8Array>;
  refused: Refusals;
}

export interface Writer {
  open(bytes: Uint8Array, options: EditOptions): EditableText;
  /** Throws a `FormatError` if the file cannot be edited at all. */
  write(job: Job): Written;
}
