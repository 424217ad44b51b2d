import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '#components/ui/Notice.tsx';
import { shortAddress } from './address.ts';
import type { Problem } from './types.ts';

export function FailureNotice({ failure: { reason, url, detail } }: { failure: Problem }): ReactNode {
  const t = useTranslations('analyses.reasons');
  return (
    <Notice tone="bad">
      <strong className="font-semibold">{t(`${reason}.cause`)}</strong> {t(`${reason}.remedy`)}
      <span className="mt-1 block font-mono text-xs">
        {[shortAddress(url), detail].filter(Boolean).join(' · ')}
      </span>
    </Notice>
  );
}
