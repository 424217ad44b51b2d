'use client';

import { useQuery } from '@tanstack/react-query';
import { Languages, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Dialog } from '#components/ui/Dialog.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List } from '#components/ui/List.tsx';
import { can } from '#server/access/roles.ts';
import { AddLanguageForm } from './AddLanguageForm.tsx';
import { ProjectLanguageRow } from './ProjectLanguageRow.tsx';
import { useLanguageName } from './useLanguageName.ts';

export function ProjectLanguages(): ReactNode {
  const t = useTranslations('projectLanguages');
  const trpc = useTRPC();
  const nameOf = useLanguageName();
  const languages = useQuery(trpc.languages.list.queryOptions(useProjectRef()));
  const mayManage = can(useOrganization().role, 'language.manage');
  const present = languages.data?.map(({ code }) => code);

  return (
    <Section
      title={t('title')}
      description={mayManage ? t('description') : t('forReaders')}
      action={
        mayManage &&
        present && (
          <Dialog
            title={t('add')}
            description={present.length === 0 ? t('firstIsSource') : t('addDescription')}
            trigger={
              <Button variant="primary" size="small">
                <Plus />
                {t('add')}
              </Button>
            }
          >
            <AddLanguageForm present={present} />
          </Dialog>
        )
      }
    >
      <QueryView query={languages}>
        {(all) =>
          all.length === 0 ? (
            <EmptyState icon={Languages} title={t('empty')} description={t('emptyHint')} />
          ) : (
            <List>
              {all
                .toSorted(
                  (a, b) =>
                    Number(b.isSource) - Number(a.isSource) || nameOf(a.code).localeCompare(nameOf(b.code)),
                )
                .map((language) => (
                  <ProjectLanguageRow key={language.code} language={language} mayRemove={mayManage} />
                ))}
            </List>
          )
        }
      </QueryView>
    </Section>
  );
}
