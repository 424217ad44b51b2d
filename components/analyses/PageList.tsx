import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Image } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Section } from '#components/ui/Card.tsx';
import { CursorPager } from '#components/ui/CursorPager.tsx';
import { List } from '#components/ui/List.tsx';
import { useCursorPages } from '#components/ui/useCursorPages.ts';
import { shortAddress } from './address.ts';
import { pollingInterval } from './polling.ts';
import type { AnalysisDetails } from './types.ts';

const TONES = { new: 'good', changed: 'accent', gone: 'warn' } as const;

export function PageList({ analysis }: { analysis: AnalysisDetails }): ReactNode {
  const t = useTranslations('analyses');
  const { id, kind, result, isPruned } = analysis;
  const pages = useCursorPages();
  const list = useQuery(
    useTRPC().analyses.pages.queryOptions(
      { ...useProjectRef(), analysis: id, cursor: pages.cursor, limit: 15 },
      { staleTime: 0, placeholderData: keepPreviousData, refetchInterval: pollingInterval([analysis]) },
    ),
  );
  const showsChanges = result !== null && !result.isFirst;

  return (
    <Section title={t(`pages.${kind}`)} description={showsChanges && !isPruned && t('pages.changesFirst')}>
      {isPruned ? (
        <p className="p-4 text-sm text-muted sm:px-5">{t('pages.pruned')}</p>
      ) : (
        <QueryView query={list}>
          {({ items, nextCursor }) => (
            <>
              <List>
                {items.map(({ url, title, change, keysShown }) => (
                  <li key={url} className="flex items-center gap-3 px-4 py-2 text-sm sm:px-5">
                    <div className="min-w-0 flex-1">
                      <p className="truncate font-medium empty:hidden">{title}</p>
                      {kind === 'website' ? (
                        <a
                          href={url}
                          target="_blank"
                          rel="noreferrer"
                          className="block w-fit max-w-full truncate rounded-xs text-muted hover:underline"
                        >
                          {shortAddress(url)}
                        </a>
                      ) : (
                        <p className="font-mono text-xs leading-5 wrap-anywhere">{url}</p>
                      )}
                    </div>
                    {keysShown > 0 && (
                      <span className="flex shrink-0 items-center gap-1.5 text-muted">
                        <Image />
                        {t('pages.keys', { count: keysShown })}
                      </span>
                    )}
                    {showsChanges && change !== 'unchanged' && (
                      <Badge tone={TONES[change]}>{t(`figures.${change}`)}</Badge>
                    )}
                  </li>
                ))}
              </List>
              <CursorPager pages={pages} nextCursor={nextCursor} />
            </>
          )}
        </QueryView>
      )}
    </Section>
  );
}
