import { useLocale } from 'next-intl';
import { languageName } from '#components/languages/languageName.ts';

/** A language's name for the reader, or its code where it has none. */
export function useLanguageLabel(): (code: string) => string {
  const displayLocale = useLocale();
  return (code) => languageName(code, displayLocale) ?? code;
}
