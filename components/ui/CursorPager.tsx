import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Pager } from './Pager.tsx';
import type { CursorPages } from './useCursorPages.ts';

interface CursorPagerProps {
  pages: CursorPages;
  nextCursor: string | null;
}

export function CursorPager({ pages: { page, pagerProps }, nextCursor }: CursorPagerProps): ReactNode {
  const t = useTranslations('pager');
  return <Pager {...pagerProps(nextCursor)} summary={t('page', { page })} />;
}
