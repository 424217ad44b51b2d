'use client';

import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { Invitations } from '#components/invitations/Invitations.tsx';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { List } from '#components/ui/List.tsx';
import { can } from '#server/access/roles.ts';
import { MemberRow } from './MemberRow.tsx';

export function Members(): ReactNode {
  const t = useTranslations('members');
  const trpc = useTRPC();
  const { slug: organization, role } = useOrganization();
  const members = useQuery(trpc.members.list.queryOptions({ organization }));

  return (
    <>
      <Section title={t('title')} description={t('description')}>
        <QueryView query={members}>
          {(everyone) => (
            <List>
              {everyone.map((member) => (
                <MemberRow key={member.userId} member={member} />
              ))}
            </List>
          )}
        </QueryView>
      </Section>
      {can(role, 'member.manage') && <Invitations />}
    </>
  );
}
