import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { ListRow } from '#components/ui/List.tsx';
import { timeTag } from '#components/ui/richTags.tsx';
import { Link } from '#i18n/navigation.ts';
import { shortAddress } from './address.ts';
import { EditSource } from './EditSource.tsx';
import { FailureNotice } from './FailureNotice.tsx';
import { KindIcon } from './KindIcon.tsx';
import { analysisPath } from './paths.ts';
import { isOpen } from './polling.ts';
import { Progress } from './Progress.tsx';
import type { Source } from './types.ts';
import { useReloadAnalyses } from './useReloadAnalyses.ts';
import { useRunButton } from './useRunButton.tsx';

export function SourceRow({ source }: { source: Source }): ReactNode {
  const t = useTranslations('analyses');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const reload = useReloadAnalyses();
  const { id, kind, branch, folder, nextRunAt, latestAnalysis: latest } = source;
  const { button, error } = useRunButton(id, latest);
  const address = shortAddress(source.url);

  return (
    <ListRow
      leading={<KindIcon kind={kind} />}
      title={
        latest ? (
          <Link href={analysisPath(ref, latest.id)} className="hover:underline">
            {address}
          </Link>
        ) : (
          address
        )
      }
      detail={
        <>
          {kind === 'website' && <span>{t('sources.limit', { count: source.maxPages })}</span>}
          {branch && <span>{t('sources.branch', { branch })}</span>}
          {folder && <span>{t('sources.folder', { folder })}</span>}
          {latest?.finishedAt && <span>{t.rich('sources.last', { time: timeTag(latest.finishedAt) })}</span>}
          {nextRunAt && <span>{t.rich('sources.next', { time: timeTag(nextRunAt) })}</span>}
        </>
      }
      notice={
        <>
          <ErrorNotice error={error} />
          {latest && isOpen(latest) && <Progress analysis={latest} />}
          {latest?.failure && <FailureNotice failure={latest.failure} />}
        </>
      }
    >
      {button && (
        <div className="flex flex-wrap justify-end gap-2">
          {button}
          <EditSource source={source} />
          <ConfirmDialog
            action={t('actions.remove')}
            title={t('sources.removeTitle', { address })}
            consequence={t('sources.removeConsequence')}
            onConfirm={() => client.analyses.removeSource.mutate({ ...ref, source: id }).then(reload)}
          />
        </div>
      )}
    </ListRow>
  );
}
