import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { timeTag } from '#components/ui/richTags.tsx';

export function KeyUsage({
  createdAt,
  lastUsedAt,
}: {
  createdAt: string;
  lastUsedAt: string | null;
}): ReactNode {
  const t = useTranslations('apiKeys');
  return (
    <>
      <span>{t.rich('created', { time: timeTag(createdAt) })}</span>
      <span>{lastUsedAt ? t.rich('lastUsed', { time: timeTag(lastUsedAt) }) : t('neverUsed')}</span>
    </>
  );
}
