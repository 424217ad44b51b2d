import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Analysis } from './types.ts';

const CHANGES = ['new', 'changed', 'gone'] as const;

/** What an analysis found, as the details of a row. After the first, only what is new. */
export function Outcome({ analysis: { kind, pagesRead, result } }: { analysis: Analysis }): ReactNode {
  const t = useTranslations('analyses.outcome');
  if (!result) return null;
  const changes = result.isFirst ? [] : CHANGES.filter((change) => result.pages[change] > 0);
  const isSame = !result.isFirst && changes.length === 0 && result.termsAdded === 0;
  return (
    <>
      <span>{t(kind, { count: pagesRead })}</span>
      {changes.map((change) => (
        <span key={change}>{t(change, { count: result.pages[change] })}</span>
      ))}
      <span className={result.termsAdded > 0 ? 'font-medium text-ink' : undefined}>
        {isSame ? t('same') : t('terms', { count: result.termsAdded })}
      </span>
    </>
  );
}
