import { useMutation } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { ShownOnce } from '#components/ui/ShownOnce.tsx';

/** One click creates a project key, and shows the command that uploads a report with it. */
export function UploadCommand(): ReactNode {
  const t = useTranslations('firstReport');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const command = useMutation({
    mutationFn: async () => {
      const { cliDownloadPath } = await client.instance.status.query();
      const { apiKey } = await client.apiKeys.create.mutate({ ...ref, name: t('keyName') });
      const { origin } = location;
      return `npx --yes ${origin}${cliDownloadPath} doctor --report --api-url ${origin} --project ${ref.organization}/${ref.project} --api-key ${apiKey}`;
    },
  });

  if (command.isSuccess) {
    return (
      <div className="grid grid-cols-1 gap-2">
        <p className="font-medium">{t('run')}</p>
        <ShownOnce secret={command.data} notice={t('shownOnce')} />
      </div>
    );
  }
  return (
    <>
      <Button
        variant="primary"
        className="justify-self-start"
        busy={command.isPending}
        onClick={() => command.mutate()}
      >
        {!command.isPending && <KeyRound />}
        {t('create')}
      </Button>
      <ErrorNotice error={command.error} />
    </>
  );
}
