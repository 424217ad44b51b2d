import { normalizeLocale } from './normalizeLocale.ts';

/** The project's spelling of exactly this code. Unlike `matchLocale`, it never picks a relative. */
export function findLocale(code: string | null | undefined, locales: readonly string[]): string | undefined {
  return locales.find((locale) => normalizeLocale(locale) === normalizeLocale(code ?? ''));
}
