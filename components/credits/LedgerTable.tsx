import { clsx } from 'clsx';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RelativeTime } from '#components/ui/RelativeTime.tsx';
import { useAuthorName } from '#components/ui/useAuthorName.ts';
import { amountOf } from './amountOf.ts';
import type { LedgerLine } from './types.ts';

const CELL = 'px-2 py-2 first:pl-4 last:pr-4 sm:first:pl-5 sm:last:pr-5';
const FIGURE = clsx(CELL, 'text-right whitespace-nowrap lg:pl-8');
/** On a phone, these move under the line's name. */
const WIDE_FIGURE = clsx(FIGURE, 'max-sm:hidden');

function Row({ line }: { line: LedgerLine }): ReactNode {
  const t = useTranslations('credits');
  const nameOf = useAuthorName();
  const format = useFormatter();
  const { kind, authorName, project, model, note, entries, words, credits, change, balanceAfter } = line;
  const tokens = amountOf(line, 'tokens');
  const details = [
    nameOf(authorName) || t('ledger.server'),
    project,
    model,
    note,
    entries > 1 && t('ledger.entries', { entries }),
  ];
  const figure = (value: number): string => (value === 0 ? '–' : format.number(value));

  return (
    <tr className="border-t">
      <th scope="row" className={clsx(CELL, 'w-full text-left font-normal wrap-anywhere')}>
        <div className="flex flex-wrap gap-x-2">
          <span className="font-medium">{t(`kinds.${kind}`)}</span>
          <span className="text-muted">
            <RelativeTime date={line.endedAt} />
          </span>
        </div>
        <div className="text-muted">{details.filter(Boolean).join(' · ')}</div>
        {words + tokens > 0 && (
          <div className="text-muted sm:hidden">{t('ledger.size', { words, tokens })}</div>
        )}
      </th>
      <td className={WIDE_FIGURE}>{figure(words)}</td>
      <td className={WIDE_FIGURE}>{figure(tokens)}</td>
      <td className={clsx(FIGURE, change > 0 && 'text-good', change === 0 && 'text-muted')}>
        {change === 0 ? figure(credits) : format.number(change, { signDisplay: 'always' })}
      </td>
      <td className={clsx(FIGURE, balanceAfter === null && 'text-muted')}>
        {balanceAfter === null ? t('balance.unlimited') : format.number(balanceAfter)}
      </td>
    </tr>
  );
}

export function LedgerTable({ lines }: { lines: LedgerLine[] }): ReactNode {
  const t = useTranslations('credits');
  return (
    <table aria-label={t('ledger.title')} className="w-full text-sm tabular-nums">
      <thead>
        <tr className="bg-canvas text-xs text-muted *:font-medium">
          <th scope="col" className={clsx(CELL, 'text-left')}>
            {t('ledger.what')}
          </th>
          <th scope="col" className={WIDE_FIGURE}>
            {t('figures.words')}
          </th>
          <th scope="col" className={WIDE_FIGURE}>
            {t('figures.tokens')}
          </th>
          <th scope="col" className={FIGURE}>
            {t('figures.credits')}
          </th>
          <th scope="col" className={FIGURE}>
            {t('balance.title')}
          </th>
        </tr>
      </thead>
      <tbody>
        {lines.map((line) => (
          <Row key={line.id} line={line} />
        ))}
      </tbody>
    </table>
  );
}
