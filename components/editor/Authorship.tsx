import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { timeTag } from '#components/ui/richTags.tsx';
import { useAuthorName } from '#components/ui/useAuthorName.ts';
import type { Detail } from './types.ts';

export function Authorship({
  authorName,
  origin,
  createdAt,
}: Pick<Detail['conflicts'][number], 'authorName' | 'origin' | 'createdAt'>): ReactNode {
  const t = useTranslations('editor');
  const nameOf = useAuthorName();
  return t.rich('authorship', { name: nameOf(authorName), origin, time: timeTag(createdAt) });
}
