export const PATTERN_KINDS = [
  'placeholder',
  'plural',
  'plural-keys',
  'plural-pipes',
  'ordinal',
  'select',
  'number',
  'date',
  'custom-format',
  'date-pattern',
  'tag',
  'reference',
] as const;

/**
 * `plural` is a choice inside a message, `plural-keys` a key per form, and `plural-pipes` forms between
 * pipes. `date` formats an argument, while a `date-pattern` is itself a format, such as "MMM d, yyyy".
 */
export type PatternKind = (typeof PATTERN_KINDS)[number];

export interface MessagePattern {
  kind: PatternKind;
  /** How many source messages have it. */
  count: number;
  /** A short one of them, as it is written. */
  example: { key: string; text: string };
}

/** What a project is built with, as plain data. In a workspace, each list covers all apps, likeliest first. */
export interface Stack {
  /** Names to show, such as "Next.js" and "React". */
  frameworks: string[];
  /** Names to show, such as "i18next". A project's own translate function is "custom". */
  libraries: string[];
  /** Names to show, such as "ICU". Without locale files it is empty, like the lists below. */
  syntaxes: string[];
  /** Names to show, such as "JSON" and "PO". */
  formats: string[];
  /** Null without locale files. */
  sourceLocale: string | null;
  /** As the files spell them, the source first. */
  locales: string[];
  /** The largest first. Without a file per namespace, they are the groups at the top of the messages. */
  namespaces: { name: string; keys: number }[];
  patterns: MessagePattern[];
  /** How many source messages there are. */
  keys: number;
  /** How many texts the code shows without translating them. */
  hardcodedTexts: number;
  /** The packages that have locale files. `path` is `.` for the top. */
  apps: { path: string; name: string | null }[];
}
