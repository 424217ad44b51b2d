'use client';

import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Dialog } from '#components/ui/Dialog.tsx';
import { List } from '#components/ui/List.tsx';
import { can } from '#server/access/roles.ts';
import { FirstRun } from './FirstRun.tsx';
import { History } from './History.tsx';
import { NewSourceForm } from './NewSourceForm.tsx';
import { pollingInterval } from './polling.ts';
import { SetupHints } from './SetupHints.tsx';
import { SourceRow } from './SourceRow.tsx';

export function SourcesPage(): ReactNode {
  const t = useTranslations('analyses.sources');
  const mayRun = can(useOrganization().role, 'analysis.run');
  const sources = useQuery(
    useTRPC().analyses.sources.queryOptions(useProjectRef(), {
      staleTime: 0,
      refetchInterval: ({ state }) => pollingInterval(state.data?.map((source) => source.latestAnalysis)),
    }),
  );
  const addSource = mayRun && (
    <Dialog
      title={t('add')}
      description={t('addHint')}
      trigger={
        <Button variant="primary" size="small">
          <Plus />
          {t('add')}
        </Button>
      }
    >
      <NewSourceForm />
    </Dialog>
  );

  return (
    <QueryView query={sources}>
      {(all) => (
        <>
          {all.length === 0 ? (
            <FirstRun />
          ) : (
            <Section title={t('title')} description={t('description')} action={addSource}>
              <List>
                {all.map((source) => (
                  <SourceRow key={source.id} source={source} />
                ))}
              </List>
            </Section>
          )}
          {all.some((source) => source.latestAnalysis) && <History />}
          <SetupHints />
        </>
      )}
    </QueryView>
  );
}
