import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '#components/ui/Notice.tsx';
import { codeTag } from '#components/ui/richTags.tsx';
import { externalTag } from './externalTag.tsx';
import type { Outcome } from './types.ts';

export function OutcomeNotice({ outcome }: { outcome: Outcome }): ReactNode {
  const t = useTranslations('integrations');
  const format = useFormatter();
  if (outcome.status !== 'failed')
    return (
      <Notice tone="good">{t.rich(`outcome.${outcome.status}`, { link: externalTag(outcome.url) })}</Notice>
    );

  const { kind, retryAt, detail = '' } = outcome.problem;
  const time = retryAt ? format.dateTime(new Date(retryAt), { timeStyle: 'medium' }) : '';
  return <Notice tone="bad">{t.rich(`problem.${kind}`, { time, detail, code: codeTag })}</Notice>;
}
