'use client';

import { useQuery } from '@tanstack/react-query';
import { Bell, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { organizationPath } from '#components/shell/paths.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List } from '#components/ui/List.tsx';
import { Link } from '#i18n/navigation.ts';
import type { Rule } from './rule.ts';
import { RuleDialog } from './RuleDialog.tsx';
import { RuleRow } from './RuleRow.tsx';

const REFRESH_MS = 10_000;

function Rules({ rules }: { rules: Rule[] }): ReactNode {
  return (
    <List>
      {rules.map((rule) => (
        <RuleRow key={rule.id} rule={rule} />
      ))}
    </List>
  );
}

export function Alerts(): ReactNode {
  const t = useTranslations('alerts');
  const trpc = useTRPC();
  const owner = useOwnerRef();
  const rules = useQuery(trpc.alerts.list.queryOptions(owner, { refetchInterval: REFRESH_MS }));
  const inherited = rules.data?.filter(({ isInherited }) => isInherited) ?? [];

  return (
    <>
      <Section
        title={t('title')}
        description={owner.project ? t('forProject') : t('forOrganization')}
        action={
          <RuleDialog
            trigger={
              <Button variant="primary" size="small">
                <Plus />
                {t('new')}
              </Button>
            }
          />
        }
      >
        <QueryView query={rules}>
          {(all) =>
            all.length === inherited.length ? (
              <EmptyState
                icon={Bell}
                title={inherited.length > 0 ? t('noneOfItsOwn') : t('empty')}
                description={t('emptyHint')}
              />
            ) : (
              <Rules rules={all.filter(({ isInherited }) => !isInherited)} />
            )
          }
        </QueryView>
      </Section>
      {inherited.length > 0 && (
        <Section
          title={t('inherited')}
          description={t('inheritedHint')}
          action={
            <Link
              className="text-link text-sm"
              href={`${organizationPath(owner.organization)}/settings/alerts`}
            >
              {t('manageInherited')}
            </Link>
          }
        >
          <Rules rules={inherited} />
        </Section>
      )}
    </>
  );
}
