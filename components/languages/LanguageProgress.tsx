import { useFormatter } from 'next-intl';
import type { ReactNode } from 'react';
import { PERCENT } from '#components/health/percent.ts';
import { Meter } from '#components/ui/Meter.tsx';
import { type Coverage, coveragePercent, coverageTone } from './coverage.ts';

export function LanguageProgress({ language }: { language: Coverage }): ReactNode {
  const format = useFormatter();
  const percent = coveragePercent(language);
  return (
    <div className="ml-auto grid w-32 grid-cols-[1fr_3.25rem] items-center gap-1 text-right text-sm tabular-nums">
      <Meter percent={percent} tone={coverageTone(percent)} />
      {format.number(percent / 100, PERCENT)}
    </div>
  );
}
