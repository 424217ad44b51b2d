import type { KeyPath } from '../formats/Format.ts';
import type { KeyAddress, KeyContext, TranslationState } from '../strings/types.ts';
import type { CodePage, ColumnRole, FileProblemCode, Obstacle } from './vocabulary.ts';

export interface FileText {
  /** Undefined for the source language, in a file that does not name it. */
  locale: string | undefined;
  text: string;
  state?: 'reviewed' | 'approved' | undefined;
  /** Whether it is a list, a number or a boolean, in a format that tells these from texts. */
  isJson?: boolean;
  /** It only shows what was translated. */
  isReference?: boolean;
  obstacle?: Obstacle | undefined;
}

/** A key as one file has it. */
export interface FileRecord {
  /** Undefined where the file does not tell. */
  namespace: string | undefined;
  name: string;
  /** Where the file tells `["a.b"]` from `["a", "b"]`. */
  path?: KeyPath | undefined;
  /** Another name that a project may know it by. */
  alias?: string | undefined;
  texts: FileText[];
  /** A source text for a new key, which says nothing about what was translated: gettext's `msgid`. */
  impliedSource?: string | undefined;
  /** What the texts have in place of inline codes whose content the file lacks. */
  standIns?: string[];
  description?: string | undefined;
  maxLength?: number | undefined;
  line: number;
}

export interface Column {
  role: ColumnRole;
  /** For a text or a state. */
  locale?: string | undefined;
}

/** A person's corrections of what is guessed about a file. */
export interface FileSettings {
  encoding?: CodePage | undefined;
  locale?: string | undefined;
  namespace?: string | undefined;
  columns?: Column[] | undefined;
}

export interface ImportFile extends FileSettings {
  /** With its folders, which may name the language. */
  name: string;
  bytes: Uint8Array;
}

/** What guesses go by. A project without keys has no namespace. */
export interface ImportTarget {
  sourceLocale: string | undefined;
  locales: readonly string[];
  namespaces: readonly string[];
  library: string | undefined;
  /** Whether it is safe to give a script to the native parser, for a process that must not crash. */
  mayParse?(path: string, script: string): Promise<boolean>;
}

/** How a file was read. A reader fills it in as it goes, so that a file with a problem can still be corrected. */
export interface Reading {
  format?: string;
  /** Set for a file that is neither in Unicode nor names its encoding. */
  encoding?: CodePage;
  /** The language that the file was translated from, if it says so. */
  sourceLocale?: string | undefined;
  /** For a file with one language. */
  locale?: string | undefined;
  /** For a file with one namespace. */
  namespace?: string | undefined;
  columns?: (Column & { header: string })[];
  problem?: { code: FileProblemCode; message: string; line?: number | undefined; detail: string };
}

export interface ReadFile extends Reading {
  name: string;
  records: FileRecord[];
}

export interface ExportText {
  /** Null if it is still to be translated. */
  text: string | null;
  state: TranslationState;
  outdatedFrom: string | null;
}

export interface ExportRecord extends KeyAddress {
  source: string;
  isJson: boolean;
  context: KeyContext;
  /** By locale. One that is not to be exported is left out. */
  texts: ReadonlyMap<string, ExportText>;
}

export interface ExportSet {
  /** Names the files. */
  name: string;
  sourceLocale: string;
  locales: readonly string[];
  records: readonly ExportRecord[];
  /** In an app's format, what is still to be translated is written as an empty text. */
  listsUntranslated: boolean;
}

export interface WrittenFile {
  name: string;
  content: string;
}
