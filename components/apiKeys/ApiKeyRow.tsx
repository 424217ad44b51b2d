import { KeyRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { type Outputs, useTRPCClient } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { ListRow } from '#components/ui/List.tsx';
import { mayAssign } from '#server/access/roles.ts';
import { KeyUsage } from './KeyUsage.tsx';

export function ApiKeyRow({ apiKey }: { apiKey: Outputs['apiKeys']['list'][number] }): ReactNode {
  const t = useTranslations();
  const client = useTRPCClient();
  const refresh = useRefresh();
  const { slug: organization, role: ownRole } = useOrganization();
  const { id, name, prefix, project, role, createdAt, lastUsedAt } = apiKey;

  return (
    <ListRow
      leading={<KeyRound />}
      title={
        <>
          {name}
          <Badge tone={project ? 'neutral' : 'accent'}>{project?.name ?? t('apiKeys.allProjects')}</Badge>
          <Badge>{t(`roles.${role}.name`)}</Badge>
        </>
      }
      detail={
        <>
          <code className="text-xs leading-5">{prefix}…</code>
          <KeyUsage createdAt={createdAt} lastUsedAt={lastUsedAt} />
        </>
      }
    >
      {mayAssign(ownRole, role) && (
        <ConfirmDialog
          action={t('common.revoke')}
          title={t('apiKeys.revokeTitle', { name })}
          consequence={t('apiKeys.revokeConsequence')}
          onConfirm={() => client.apiKeys.revoke.mutate({ organization, id }).then(refresh)}
        />
      )}
    </ListRow>
  );
}
