import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Building2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { Section } from '#components/ui/Card.tsx';
import { CursorPager } from '#components/ui/CursorPager.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List, ListRow } from '#components/ui/List.tsx';
import { SearchInput } from '#components/ui/SearchInput.tsx';
import { useCursorPages } from '#components/ui/useCursorPages.ts';
import { AdjustCredits } from './AdjustCredits.tsx';
import type { OrganizationCredits } from './types.ts';

function AccountRow({ account }: { account: OrganizationCredits }): ReactNode {
  const t = useTranslations('credits');
  const { name, organization, balance, usedIn30Days } = account;
  return (
    <ListRow
      leading={<Building2 />}
      title={name}
      detail={
        <>
          <span>{organization}</span>
          <span>{t('all.used', { credits: usedIn30Days })}</span>
        </>
      }
    >
      <Badge tone={balance === 0 ? 'warn' : 'neutral'}>
        {balance === null ? t('balance.unlimited') : t('balance.credits', { credits: balance })}
      </Badge>
      <AdjustCredits account={account} />
    </ListRow>
  );
}

/** The operator's list of every organization on the server. */
export function AllCredits(): ReactNode {
  const t = useTranslations('credits.all');
  const trpc = useTRPC();
  const [search, setSearch] = useState('');
  const pages = useCursorPages();
  const accounts = useQuery(
    trpc.credits.accounts.queryOptions(
      { search, cursor: pages.cursor },
      { placeholderData: keepPreviousData },
    ),
  );

  function find(text: string): void {
    setSearch(text);
    pages.backToFirst();
  }

  return (
    <Section
      title={t('title')}
      description={t('description')}
      action={<SearchInput label={t('search')} value={search} onSearch={find} className="w-full sm:w-56" />}
    >
      <QueryView query={accounts}>
        {({ items, nextCursor }) =>
          items.length === 0 ? (
            <EmptyState icon={Building2} title={t('empty')} />
          ) : (
            <>
              <List>
                {items.map((account) => (
                  <AccountRow key={account.organization} account={account} />
                ))}
              </List>
              <CursorPager pages={pages} nextCursor={nextCursor} />
            </>
          )
        }
      </QueryView>
    </Section>
  );
}
