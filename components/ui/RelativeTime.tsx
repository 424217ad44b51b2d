import { useFormatter, useNow } from 'next-intl';
import type { ReactNode } from 'react';

const MINUTE_MS = 60_000;

export function RelativeTime({ date }: { date: string }): ReactNode {
  const format = useFormatter();
  const now = useNow({ updateInterval: MINUTE_MS });
  const moment = new Date(date);
  // Within a minute it is "now", which also hides a small difference between the two clocks.
  const isNow = Math.abs(moment.getTime() - now.getTime()) < MINUTE_MS;
  return (
    <time dateTime={date} title={format.dateTime(moment, { dateStyle: 'long', timeStyle: 'short' })}>
      {format.relativeTime(isNow ? now : moment, now)}
    </time>
  );
}
