import type { Catalog, CatalogKey } from '../catalog/Catalog.ts';
import type { LoadedFile } from '../catalog/loadLocaleFiles.ts';
import type { Config } from '../config/configSchema.ts';
import type { LinkedCode } from '../linking/linkCode.ts';
import type { Names } from '../linking/members.ts';
import type { CallSite, Certainty, Foreign, Values } from '../linking/values.ts';
import type { PluralCategories, PluralType } from '../locales/pluralCategories.ts';
import type { FileFacts, HardcodedText } from '../scanners/facts.ts';
import type { FileSource } from '../sources/FileSource.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';

export interface LibraryContext {
  code: LinkedCode;
  files: readonly LoadedFile[];
  dependencies: ReadonlyMap<string, string>;
  config: Config;
  /** For settings that are not in scanned code. */
  source: FileSource;
  /** The files of the repository, without tests and generated code. */
  paths: readonly string[];
}

/** Reads a project's settings statically, and returns how the library behaves with them. */
export type Library = (context: LibraryContext) => Promise<Runtime>;

export interface Runtime {
  /** The translator is part of the project, so `messages[key]` is its lookup and no further use. */
  looksKeysUpInCode?: boolean;
  /** Set if a home-made translator was looked for, and none was found. */
  isUnrecognized?: boolean;
  /** The locale files as the library understands them, where that differs from how they were loaded. */
  files?: readonly LoadedFile[];
  /** Whether text that looks hardcoded is part of a message, such as its default text. */
  isTranslated?(text: HardcodedText, module: FileFacts): boolean;
  /** Whether the settings leave a locale out of the app, although it has files. */
  isUnshipped?(locale: string): boolean;
  /** The locales that the settings name as default or fallback, likeliest source first. */
  defaultLocales: string[];
  syntax: Syntax;
  /** Whether `"a.b"`, written as one key, is found as `a.b`. */
  findsFlatKeys: boolean;
  /** Whether `a.b` is looked up as one key only, and so not found where `b` is nested in `a`. */
  missesNestedKeys?: boolean;
  /** Whether an empty message is shown, instead of falling back. */
  showsEmptyMessages: boolean;
  /** Whether an empty message counts as missing, with no other language to fall back on. */
  showsKeyIfEmpty?: boolean;
  /** Whether a call that asks for text shows an error or the key when it finds an array. */
  breaksOnLists?: boolean;
  /** Whether a tag is an argument, which every call has to supply. */
  tagsAreArguments: boolean;
  /** The arguments that every message is given. */
  globalValues: Names;
  /** What a call passes among its values to steer the lookup, which is of no use to a translator. */
  optionNames?: ReadonlySet<string>;
  /** For a library that keeps plural forms in separate keys. */
  plurals?: {
    parse(path: string): PluralSuffix | undefined;
    spell?(suffix: PluralSuffix): string;
    /** For suffixes that are not CLDR categories: those that a locale needs, or undefined if any will do. */
    formsOf?: ((locale: string) => PluralCategories | undefined) | undefined;
  };
  /** The locales of the same language that the runtime tries when a locale lacks a key. */
  parentsOf(locale: string): string[];
  /** Those of them that it is a mere overlay of, so that a key is added to them and not to it. */
  basesOf?: (locale: string) => string[];
  /** The strings by which code can ask for a key. They need only agree with `KeyUse.addresses`. */
  addressesOf(key: Pick<CatalogKey, 'namespace' | 'path'>): string[];
  /** The keys that a call asks for, or undefined if the callee is none of the library's translators. */
  usesAt(site: CallSite, callees: readonly Foreign[]): KeyUse[] | undefined;
  /** The same for a function that is known to translate, but not in which scope. */
  unscopedUsesAt(site: CallSite, keys: Values): KeyUse[];
  /** The addresses that a key can mean when a comment names it, in any scope. */
  addressesOfName(name: string): string[];
  /** The addresses that a translator can reach. None for any other value. */
  reachOf(value: Foreign): string[];
  /** Where a value lies in the tree of all messages, for code that reads that tree itself. */
  pathInMessages?(value: Foreign): string[] | undefined;
  /** What is used without a call in the app: by a package, or as a value. */
  addressesUsedOtherwise?(): string[];
  /** For a library whose code defines messages: what it says of one. */
  descriptorOf?(
    key: CatalogKey,
  ): { defaultMessage: string | undefined; description: string | undefined } | undefined;
  /** For a syntax in which one message can include another. */
  addressesOfReference?(reference: string, from: CatalogKey): string[];
}

export interface PluralSuffix {
  base: string;
  type: PluralType;
  category: string;
}

/** One key that a call asks for. */
export interface KeyUse {
  /** All that the call can resolve to. They may hold wildcards. The key is missing if none matches. */
  addresses: string[];
  /** The key as a finding would name it if it were missing. */
  wanted: Parameters<Catalog['nameOf']>[0];
  /** The start that the addresses of all keys of this translator share. */
  scopes: readonly string[];
  certainty: Certainty;
  /** `probe` only asks whether the key exists, `raw` does not format it, `text` prints tags, `rich` renders them. */
  rendering: 'probe' | 'raw' | 'text' | 'rich';
  values: Names;
  tags: Names;
  /** The call brings text of its own to show if the key is missing. */
  hasDefaultText: boolean;
  /** That text, where it can be read. It is not hardcoded, wherever it is written. */
  defaultTexts?: readonly string[] | undefined;
  /** The call says itself how its key is split. */
  hasOwnSeparator?: boolean;
}
