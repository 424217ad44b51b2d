import { languageTagOf } from '../../locales/languageTagOf.ts';
import type { Languages } from '../types.ts';

/** Among pairs such as `eng-spa`, `spa-eng_US` and `fr-es`, the one for two locales. Its region's variant wins. */
export function findPair(
  pairs: readonly string[],
  { sourceLocale, targetLocale }: Languages,
): string | undefined {
  const fitting = pairs.filter((pair) => {
    const [from = '', to = '', ...stage] = pair.split('-');
    return stage.length === 0 && isLanguageOf(from, sourceLocale) && isLanguageOf(to, targetLocale);
  });
  const wanted = targetLocale.toLowerCase().split(/[-_@]/).slice(1);
  const variantOf = (pair: string): string | undefined => pair.toLowerCase().split('-')[1]?.split('_')[1];
  return (
    fitting.find((pair) => wanted.includes(variantOf(pair) ?? '')) ??
    fitting.find((pair) => !pair.includes('_')) ??
    fitting[0]
  );
}

/** `Intl` turns a code of three letters into that of two. */
function isLanguageOf(code: string, locale: string): boolean {
  const [own, other] = [code.split('_')[0] ?? '', locale].map((it) => {
    const language = languageTagOf(it)?.split('-')[0];
    return language === 'no' ? 'nb' : language;
  });
  return own !== undefined && own === other;
}
