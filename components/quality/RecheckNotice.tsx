import { LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Meter } from '#components/ui/Meter.tsx';
import { useQaSettings } from './useQaSettings.ts';

export function RecheckNotice(): ReactNode {
  const t = useTranslations('quality.recheck');
  const recheck = useQaSettings().data?.recheck;
  if (!recheck) return null;

  return (
    <div className="flex flex-wrap items-center gap-x-6 gap-y-2 rounded-lg bg-accent-soft px-3 py-2.5 text-sm text-accent">
      <output className="flex min-w-0 flex-1 basis-64 gap-2">
        <LoaderCircle className="mt-0.5 motion-safe:animate-spin" />
        {t('running')}
      </output>
      <div className="grid grid-cols-[6rem_auto] items-center gap-3 tabular-nums">
        <Meter percent={(recheck.done / Math.max(1, recheck.total)) * 100} tone="accent" />
        {t('progress', recheck)}
      </div>
    </div>
  );
}
