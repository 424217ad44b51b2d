import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { Images, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Image from 'next/image';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { RelativeTime } from '#components/ui/RelativeTime.tsx';
import { Link } from '#i18n/navigation.ts';
import { imageUrl, screenshotPath } from './addresses.ts';

const PAGE_SIZE = 24;

export function Gallery({ search }: { search: string }): ReactNode {
  const t = useTranslations('screenshots');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const list = useInfiniteQuery(
    trpc.screenshots.list.infiniteQueryOptions(
      { ...ref, search, limit: PAGE_SIZE },
      { getNextPageParam: (page) => page.nextCursor, placeholderData: keepPreviousData },
    ),
  );

  return (
    <QueryView query={list}>
      {({ pages }) => {
        const items = pages.flatMap((page) => page.items);
        if (items.length === 0) {
          return search ? (
            <EmptyState icon={SearchX} title={t('noMatch')} />
          ) : (
            <EmptyState icon={Images} title={t('none')} description={t('noneHint')} />
          );
        }
        return (
          <div className="grid grid-cols-1 gap-4 p-4 sm:p-5">
            <ul className="grid grid-cols-[repeat(auto-fill,minmax(min(15rem,100%),1fr))] gap-4">
              {items.map((item) => (
                <li
                  key={item.id}
                  className="relative overflow-clip rounded-lg border hover:border-line-strong hover:shadow-float"
                >
                  <div className="relative aspect-16/10 border-b bg-subtle">
                    <Image
                      unoptimized
                      fill
                      alt=""
                      src={`${imageUrl(ref, item)}&thumbnail`}
                      className="object-contain"
                    />
                  </div>
                  <div className="grid grid-cols-1 gap-1 px-3 py-2.5 text-xs text-muted">
                    <p className="truncate text-sm font-medium text-ink">
                      <Link href={screenshotPath(ref, item.id)} className="stretched-link -outline-offset-2">
                        {item.name}
                      </Link>
                    </p>
                    <p className="truncate">
                      {item.url?.replace(/^https?:\/\//, '') ?? t(`origins.${item.origin}`)}
                    </p>
                    <p className="mt-1 flex items-center justify-between gap-2">
                      <Badge tone={item.keyCount > 0 ? 'accent' : 'neutral'}>
                        {t('keyCount', { count: item.keyCount })}
                      </Badge>
                      <RelativeTime date={item.updatedAt} />
                    </p>
                  </div>
                </li>
              ))}
            </ul>
            {list.hasNextPage && (
              <Button
                className="justify-self-center"
                busy={list.isFetchingNextPage}
                onClick={() => void list.fetchNextPage()}
              >
                {t('more')}
              </Button>
            )}
          </div>
        );
      }}
    </QueryView>
  );
}
