'use client';

import { useQuery } from '@tanstack/react-query';
import { KeyRound, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Dialog } from '#components/ui/Dialog.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List } from '#components/ui/List.tsx';
import { ApiKeyForm } from './ApiKeyForm.tsx';
import { ApiKeyRow } from './ApiKeyRow.tsx';

/** One project's keys or, without `project`, all of the organization's. */
export function ApiKeys({ project }: { project?: string }): ReactNode {
  const t = useTranslations('apiKeys');
  const trpc = useTRPC();
  const { slug: organization } = useOrganization();
  const apiKeys = useQuery(trpc.apiKeys.list.queryOptions({ organization, project }));

  return (
    <Section
      title={t('title')}
      description={t('description')}
      action={
        <Dialog
          title={t('new')}
          description={t('description')}
          trigger={
            <Button variant="primary" size="small">
              <Plus />
              {t('new')}
            </Button>
          }
        >
          <ApiKeyForm project={project} />
        </Dialog>
      }
    >
      <QueryView query={apiKeys}>
        {(keys) =>
          keys.length === 0 ? (
            <EmptyState icon={KeyRound} title={t('empty')} />
          ) : (
            <List>
              {keys.map((apiKey) => (
                <ApiKeyRow key={apiKey.id} apiKey={apiKey} />
              ))}
            </List>
          )
        }
      </QueryView>
    </Section>
  );
}
