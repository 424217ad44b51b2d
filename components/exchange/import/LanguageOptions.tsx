import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import type { Holdings } from '../types.ts';

const COMMON =
  'af ar az be bg bn bs ca cs cy da de de-AT de-CH el en en-GB en-US es es-419 es-MX et eu fa fi fil fr fr-CA ga gl he hi hr hu hy id is it ja ka kk km ko lt lv mk ms nb nl pl pt pt-BR pt-PT ro ru sk sl sq sr sv sw ta th tr uk ur uz vi zh-CN zh-TW';

/** For a select: the project's languages, then others. */
export function LanguageOptions({
  holdings,
  current,
}: {
  holdings: Holdings;
  current: string | undefined;
}): ReactNode {
  const t = useTranslations('exchange.file');
  const labelOf = useLanguageName();
  const collator = new Intl.Collator(useLocale());
  const own = holdings.languages.map(({ code }) => code);
  const others = [...new Set([...COMMON.split(' '), ...(current ? [current] : [])])]
    .filter((code) => !own.includes(code))
    .toSorted((a, b) => collator.compare(labelOf(a), labelOf(b)));
  const toOption = (code: string): ReactNode => (
    <option key={code} value={code}>
      {t('languageOption', { name: labelOf(code), code })}
    </option>
  );
  if (own.length === 0) return others.map(toOption);
  return (
    <>
      <optgroup label={t('ownLanguages')}>{own.map(toOption)}</optgroup>
      <optgroup label={t('otherLanguages')}>{others.map(toOption)}</optgroup>
    </>
  );
}
