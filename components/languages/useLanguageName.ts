import { useLocale } from 'next-intl';
import { languageName } from './languageName.ts';

/** A language without a known name goes by its code. */
export function useLanguageName(): (code: string) => string {
  const locale = useLocale();
  return (code) => languageName(code, locale) ?? code;
}
