import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Pager } from '#components/ui/Pager.tsx';
import type { useCursorPages } from './useCursorPages.ts';

interface CursorPagerProps {
  pages: ReturnType<typeof useCursorPages>;
  nextCursor: string | null;
}

export function CursorPager({ pages, nextCursor }: CursorPagerProps): ReactNode {
  const t = useTranslations('credits');
  const { page } = pages;
  if (page === 1 && !nextCursor) return null;
  return (
    <Pager
      openEnded
      page={page}
      lastPage={nextCursor ? page + 1 : page}
      summary={t('page', { page })}
      onPage={(target) => pages.turn(target, nextCursor)}
    />
  );
}
