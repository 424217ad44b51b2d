import type { LocaleFile } from '../../discovery/findLocaleSets.ts';
import { normalizeLocale } from '../../locales/localeNames.ts';
import { escapeRegExp } from '../../text/escapeRegExp.ts';
import { quote } from '../../text/phrasing.ts';
import type { TextChange } from '../types.ts';

const LOCALE_CODE = /^[A-Za-z][A-Za-z\d]*(?:[-_@][A-Za-z\d]+)*$/;
/** Nothing that leaves a folder, is hidden, or is no name on Windows. */
const PLAIN_NAME = /^(?!\.)[^\\:*?"<>|\p{Cc}]+(?<![. ])$/u;

/** Locales and namespaces come from a server, and become parts of paths. */
export function obstacleInNames({
  locale,
  namespace,
}: Pick<TextChange, 'locale' | 'namespace'>): string | undefined {
  if (!LOCALE_CODE.test(locale))
    return `${quote(locale)} cannot be the name of a locale file; change the language's code`;
  if (namespace === '' || namespace.split('/').every((name) => PLAIN_NAME.test(name))) return undefined;
  return `the namespace ${quote(namespace)} cannot be the name of a file; rename it`;
}

/** As the project spells that locale, or else as it spells most others: `pt-BR`, `pt_BR` or `pt-br`. */
export function spellLocale(locale: string, known: readonly string[], path: string): string {
  if (known.includes(locale)) return locale;
  const same = known.find((code) => normalizeLocale(code) === normalizeLocale(locale));
  if (same) return same;
  const regional = known.filter((code) => /[-_][A-Za-z]/.test(code));
  const most = (pattern: RegExp): boolean =>
    regional.filter((it) => pattern.test(it)).length * 2 > regional.length;
  const separator = most(/_/) || path.endsWith('.arb') ? '_' : most(/-/) ? '-' : undefined;
  const spelled = separator ? locale.replaceAll(/[-_]/g, separator) : locale;
  return most(/^[^A-Z]+$/) ? spelled.toLowerCase() : spelled;
}

export function fillPattern(pattern: string, { locale, namespace }: Omit<LocaleFile, 'path'>): string {
  return pattern.replaceAll(/\{(locale|namespace)\}/g, (_, name) => (name === 'locale' ? locale : namespace));
}

/** The path that a file would have in another locale. Undefined if it is not named for its own. */
export function pathInLocale(model: LocaleFile, locale: string, pattern: string): string | undefined {
  if (fillPattern(pattern, model) === model.path) return fillPattern(pattern, { ...model, locale });
  const names = model.path.split('/');
  const token = new RegExp(
    `(?<=^|[._-])${escapeRegExp(model.locale)}(?=\\.)(?!.*[._-]${escapeRegExp(model.locale)}\\.)`,
  );
  const name = names.at(-1)?.replace(token, locale) ?? '';
  const folder = names.lastIndexOf(model.locale);
  // A folder far above may be named like a language by chance.
  const isRenamed = folder !== -1 && (name === names.at(-1) || folder === names.length - 2);
  const path = [...(isRenamed ? names.with(folder, locale) : names).slice(0, -1), name].join('/');
  return path === model.path ? undefined : path;
}
