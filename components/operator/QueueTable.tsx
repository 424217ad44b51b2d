import { clsx } from 'clsx';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Operations } from './types.ts';
import { useDuration } from './useDuration.ts';

const CELL = 'px-1 py-2 first:pl-4 last:pr-4 sm:px-3 sm:first:pl-5 sm:last:pr-5';
const STATES = [
  { state: 'waiting', tone: '' },
  { state: 'running', tone: 'text-accent' },
  { state: 'retrying', tone: 'text-warn' },
  { state: 'failed', tone: 'text-bad' },
] as const;
/** A shorter wait is ordinary. */
const NOTABLE_WAIT_SECONDS = 10;

export function QueueTable({ queues }: Pick<Operations, 'queues'>): ReactNode {
  const t = useTranslations('operator.queues');
  const format = useFormatter();
  const duration = useDuration();

  return (
    <table aria-label={t('title')} className="w-full text-sm tabular-nums">
      <thead>
        <tr className="bg-canvas text-xs text-muted *:font-medium">
          <th scope="col" className={clsx(CELL, 'text-left')}>
            {t('queue')}
          </th>
          {STATES.map(({ state }) => (
            <th key={state} scope="col" className={clsx(CELL, 'text-right')}>
              {t(`states.${state}`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {queues.map(({ queue, longestWaitSeconds, ...counts }) => (
          <tr key={queue} className="border-t">
            <th scope="row" className={clsx(CELL, 'w-full text-left font-normal wrap-anywhere hyphens-auto')}>
              <div className="flex flex-wrap items-baseline gap-x-2">
                <span className="font-medium">{t(`names.${queue}`)}</span>
                <code className="font-mono text-xs text-muted max-sm:hidden">{queue}</code>
                {longestWaitSeconds >= NOTABLE_WAIT_SECONDS && (
                  <span className="text-xs text-warn">
                    {t('longestWait', { time: duration(longestWaitSeconds) })}
                  </span>
                )}
              </div>
            </th>
            {STATES.map(({ state, tone }) => (
              <td
                key={state}
                className={clsx(CELL, 'text-right', counts[state] ? ['font-medium', tone] : 'text-muted')}
              >
                {format.number(counts[state])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
