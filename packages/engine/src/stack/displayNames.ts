import { isModule } from '../formats/registry.ts';
import type { LibraryId } from '../libraries/registry.ts';
import { extensionOf } from '../sources/paths.ts';
import type { SyntaxSpec } from '../syntaxes/SyntaxSpec.ts';

export const LIBRARY_NAMES: Record<LibraryId, string | undefined> = {
  'next-intl': 'next-intl',
  i18next: 'i18next',
  'vue-i18n': 'Vue I18n',
  'svelte-i18n': 'svelte-i18n',
  paraglide: 'Paraglide',
  'react-intl': 'FormatJS',
  lingui: 'Lingui',
  'ngx-translate': 'ngx-translate',
  transloco: 'Transloco',
  flutter: 'Flutter gen-l10n',
  custom: 'custom',
  unknown: undefined,
};

const SYNTAX_NAMES: Record<Exclude<SyntaxSpec['id'], 'placeholders'>, string> = {
  icu: 'ICU',
  i18next: 'i18next',
  lingui: 'ICU',
  'vue-i18n': 'Vue I18n',
  inlang: 'inlang',
  'gen-l10n': 'ICU',
  'ngx-translate': 'ngx-translate',
  transloco: 'Transloco',
};

/** A syntax that has nothing but placeholders is named by one, such as `{{name}}`. */
export function syntaxNameOf(spec: SyntaxSpec): string | undefined {
  if (spec.id === 'placeholders') return spec.style;
  return spec.id === 'transloco' && spec.usesIcu ? 'ICU' : SYNTAX_NAMES[spec.id];
}

export function formatNameOf(path: string): string {
  if (isModule(path)) return path.endsWith('ts') ? 'TypeScript' : 'JavaScript';
  const extension = extensionOf(path).slice(1);
  if (extension === 'vue') return 'Vue';
  return extension === 'yml' ? 'YAML' : extension.toUpperCase();
}
