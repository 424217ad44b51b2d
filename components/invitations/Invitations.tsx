import { useQuery } from '@tanstack/react-query';
import { Link2, Mail, UserPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Dialog } from '#components/ui/Dialog.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List, ListRow } from '#components/ui/List.tsx';
import { timeTag } from '#components/ui/richTags.tsx';
import { InviteForm } from './InviteForm.tsx';

export function Invitations(): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const client = useTRPCClient();
  const refresh = useRefresh();
  const { slug: organization } = useOrganization();
  const invitations = useQuery(trpc.invitations.list.queryOptions({ organization }));

  return (
    <Section
      title={t('invitations.title')}
      description={t('invitations.description')}
      action={
        <Dialog
          title={t('invitations.invite')}
          description={t('invitations.description')}
          trigger={
            <Button variant="primary" size="small">
              <UserPlus />
              {t('invitations.invite')}
            </Button>
          }
        >
          <InviteForm />
        </Dialog>
      }
    >
      <QueryView query={invitations}>
        {(open) =>
          open.length === 0 ? (
            <EmptyState icon={Mail} title={t('invitations.empty')} />
          ) : (
            <List>
              {open.map(({ id, email, role, expiresAt }) => (
                <ListRow
                  key={id}
                  leading={email ? <Mail /> : <Link2 />}
                  title={
                    <>
                      {email ?? t('invitations.anyone')}
                      <Badge>{t(`roles.${role}.name`)}</Badge>
                    </>
                  }
                  detail={<span>{t.rich('invitations.expires', { time: timeTag(expiresAt) })}</span>}
                >
                  <ConfirmDialog
                    action={t('common.revoke')}
                    title={email ? t('invitations.revokeFor', { email }) : t('invitations.revokeLink')}
                    consequence={t('invitations.revokeConsequence')}
                    onConfirm={() => client.invitations.revoke.mutate({ organization, id }).then(refresh)}
                  />
                </ListRow>
              ))}
            </List>
          )
        }
      </QueryView>
    </Section>
  );
}
