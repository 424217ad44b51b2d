import type { KeyPath } from '../formats/Format.ts';
import type { KeyUse, Runtime } from '../libraries/Library.ts';
import type { PluralType } from '../locales/pluralCategories.ts';
import type { SyntaxSpec } from '../syntaxes/SyntaxSpec.ts';

/** How a project's library reads a message, as plain data that a server and a browser can judge by. */
export interface Dialect extends Pick<
  Runtime,
  'showsEmptyMessages' | 'showsKeyIfEmpty' | 'tagsAreArguments' | 'globalValues'
> {
  library: string;
  syntax: SyntaxSpec;
}

/** `["a.b"]` and `["a", "b"]` are two keys. The namespace is empty where a locale has one file. */
export interface KeyAddress {
  namespace: string;
  path: KeyPath;
}

export const UI_ROLES = [
  'button',
  'link',
  'heading',
  'label',
  'placeholder',
  'tooltip',
  'alt',
  'accessible-name',
  'menu',
  'option',
  'tab',
  'column',
  'message',
  'error',
  'page-title',
  'text',
] as const;
export type UiRole = (typeof UI_ROLES)[number];

export interface KeyUsage {
  /** Relative to the repository's root, where there is one. */
  file: string;
  line: number;
  component?: string;
  role?: UiRole;
  /** The line of code. */
  snippet?: string;
}

/** What the code and the source file say about a key. */
export interface KeyContext {
  usages?: KeyUsage[];
  /** The distinct ways in which calls format it. */
  calls?: (Pick<KeyUse, 'rendering' | 'values' | 'tags'> & { isRequired: boolean })[];
  /** The names that calls pass, or that the file declares. */
  arguments?: string[];
  defaultValues?: string[];
  /** An ARB description, or the comments of a PO entry or a message descriptor. */
  description?: string;
  /** From `// i18n:` comments. */
  notes?: string[];
  maxLength?: number;
  /** No code uses it. */
  isOrphan?: boolean;
  /** Its source text is meant to be the same in every language. */
  isUniversal?: boolean;
  /** Keys such as `item_other` stand beside it, so that it serves as the singular. */
  hasPluralForms?: boolean;
}

/** For a key that is one form of a plural, such as `item_few`. Its last segment ends with the category. */
export interface PluralForm {
  type: PluralType;
  /** A CLDR category, or an older suffix such as `plural` or `0`. */
  category: string;
  /** What any form of the source takes. */
  sourceArguments: string[];
}

/** A key as a project's files have it. */
export interface LocalKey extends KeyAddress {
  /** By locale, the source included. A locale that has no translation is left out. */
  texts: Record<string, string>;
  /** The values are lists, numbers or booleans, and each text is one as compact JSON. */
  isJson?: boolean;
  plural?: PluralForm;
  /** For a plural form that the source language lacks: the path of the form to translate it from. */
  sourcePath?: KeyPath;
  context?: KeyContext;
  /** By locale, for texts that changed since they last agreed with the server: the digest they had then. */
  bases?: Record<string, string>;
}

export const TRANSLATION_STATES = ['untranslated', 'draft', 'reviewed', 'approved'] as const;
export type TranslationState = (typeof TRANSLATION_STATES)[number];

/** A text as the server has it. */
export interface StoredText {
  /** Null if someone removed it. */
  text: string | null;
  state: TranslationState;
  isOutdated: boolean;
  /** A push wrote it. */
  isPushed: boolean;
  /** A push has shown that the files have it. */
  isInFiles: boolean;
  /** The digests of the texts that it replaced, and of those that were turned down in its favour. */
  earlier: string[];
}

/** A key as the server has it. */
export interface StoredKey extends Pick<LocalKey, 'namespace' | 'path' | 'plural' | 'sourcePath'> {
  id: number;
  isJson: boolean;
  isDeleted: boolean;
  /** A push has shown that the files have, or had, the key. */
  isInFiles: boolean;
  /** By locale. One that never had a text is left out. */
  texts: Record<string, StoredText>;
}

/** One edit of a locale file. A null text removes the entry. */
export interface TextChange extends KeyAddress {
  locale: string;
  text: string | null;
  isJson?: boolean;
}
