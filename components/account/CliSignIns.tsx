import { useQuery } from '@tanstack/react-query';
import { SquareTerminal } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { KeyUsage } from '#components/apiKeys/KeyUsage.tsx';
import { Section } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { List, ListRow } from '#components/ui/List.tsx';

export function CliSignIns(): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const client = useTRPCClient();
  const refresh = useRefresh();
  const tokens = useQuery(trpc.account.tokens.queryOptions());

  return (
    <Section title={t('account.cli.title')} description={t('account.cli.description')}>
      <QueryView query={tokens}>
        {(signIns) =>
          signIns.length === 0 ? (
            <EmptyState icon={SquareTerminal} title={t('account.cli.empty')} />
          ) : (
            <List>
              {signIns.map(({ id, name, ...usage }) => (
                <ListRow key={id} leading={<SquareTerminal />} title={name} detail={<KeyUsage {...usage} />}>
                  <ConfirmDialog
                    action={t('common.revoke')}
                    title={t('account.cli.revokeTitle', { name })}
                    consequence={t('account.cli.revokeConsequence')}
                    onConfirm={() => client.account.revokeToken.mutate({ id }).then(refresh)}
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
