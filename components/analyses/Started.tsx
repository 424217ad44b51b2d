import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { timeTag } from '#components/ui/richTags.tsx';
import { useAuthorName } from '#components/ui/useAuthorName.ts';
import type { Analysis } from './types.ts';

export function Started({ analysis: { startedBy, createdAt } }: { analysis: Analysis }): ReactNode {
  const t = useTranslations('analyses');
  const nameOf = useAuthorName();
  const time = timeTag(createdAt);
  return (
    <span>
      {startedBy === null
        ? t.rich('scheduled', { time })
        : t.rich('startedBy', { name: nameOf(startedBy), time })}
    </span>
  );
}
