import { broaderLocales } from '../locales/broaderLocales.ts';
import { scriptOf } from '../locales/kinship.ts';
import { normalizeLocale } from '../locales/localeNames.ts';

interface Chains {
  /** The source comes first. */
  locales: readonly string[];
  own: Record<string, readonly string[]>;
}

/** Where a locale's missing messages come from, best first: its own chain or its broader locales, then the source. */
export function fallbackChainOf(locale: string, { locales, own }: Chains): string[] {
  const code = normalizeLocale(locale);
  const chosen = Object.entries(own).find(([name]) => normalizeLocale(name) === code)?.[1];
  // Readers of zh-TW are not shown zh, which is in another script, unless the project says so.
  const wanted = chosen ?? broaderLocales(code).filter((broader) => scriptOf(broader) === scriptOf(code));
  const found = wanted.flatMap(
    (name) => locales.find((it) => normalizeLocale(it) === normalizeLocale(name)) ?? [],
  );
  return locale === locales[0]
    ? []
    : [...new Set([...found, ...locales.slice(0, 1)])].filter((it) => it !== locale);
}
