/** Where several fit as many messages, the first is taken, so `%{name}` comes before `{name}`. */
export const PLACEHOLDER_STYLE_NAMES = [
  '{{name}}',
  '%{name}',
  '${name}',
  '#{name}',
  '%(name)s',
  '{name}',
  '{}',
  '$name$',
  '__name__',
  '%name%',
  '%s',
  '%1',
  '$1',
  ':name',
] as const;
export type PlaceholderStyleName = (typeof PLACEHOLDER_STYLE_NAMES)[number];

/** i18next's options of the same names. */
export interface Interpolation {
  prefix?: string | undefined;
  suffix?: string | undefined;
  formatSeparator?: string | undefined;
  unescapePrefix?: string | undefined;
  nestingPrefix?: string | undefined;
  nestingSuffix?: string | undefined;
}

/** Names a syntax and its settings as plain data, from which `loadSyntax` makes it again. */
export type SyntaxSpec =
  | {
      id: 'icu';
      tags: boolean;
      /** react-intl 2 escapes with a backslash, and its apostrophes are plain text. */
      hasLegacyEscapes?: boolean | undefined;
    }
  | ({ id: 'i18next' } & Interpolation)
  | { id: 'lingui' }
  | {
      id: 'vue-i18n';
      /** Version 8, or a compiler of the app's own, rejects nothing. */
      isLegacy: boolean;
      /** The locales that choose a plural form by a rule of the app's own. */
      ruledLocales: string[] | 'all';
    }
  | { id: 'inlang' }
  | {
      id: 'gen-l10n';
      /** `use-escaping`: single quotes enclose plain text. */
      usesEscaping: boolean;
      /** With `relax-syntax`, a brace is text unless one of these names follows it. */
      relaxedNames?: string[] | undefined;
    }
  | { id: 'ngx-translate' }
  | {
      id: 'transloco';
      prefix: string;
      suffix: string;
      usesIcu: boolean;
      /** The keys that messages include by naming them like a placeholder. */
      includedKeys: string[];
    }
  | {
      id: 'placeholders';
      /** Left out where the messages have no placeholders. */
      style?: PlaceholderStyleName | undefined;
      /** Spaces may surround a name in braces. */
      trims: boolean;
    };

export type SpecOf<Id extends SyntaxSpec['id']> = Extract<SyntaxSpec, { id: Id }>;
