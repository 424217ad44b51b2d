import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { can } from '#server/access/roles.ts';
import { Blockers } from './Blockers.tsx';
import { isUnfinished } from './isUnfinished.ts';
import { LanguageChanges } from './LanguageChanges.tsx';
import { PlannedHeldBack } from './PlannedHeldBack.tsx';
import { PublishForm } from './PublishForm.tsx';
import { ReleaseOutcome } from './ReleaseOutcome.tsx';
import { useLatestRelease } from './useLatestRelease.ts';

/** What publishing now would change, and the way to do it. */
export function NextRelease(): ReactNode {
  const t = useTranslations('releases.next');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const mayPublish = can(useOrganization().role, 'release.publish');
  const plan = useQuery(trpc.releases.plan.queryOptions(ref, { gcTime: 0 }));
  const { latest, reload } = useLatestRelease();
  const publish = useMutation(trpc.releases.publish.mutationOptions({ onSuccess: reload }));
  const isBuilding = isUnfinished(latest);
  const { blockers = [], hasChanges = false, liveNumber } = plan.data ?? {};
  // The plan says why a publish is blocked now, which is of more use than why the last one was.
  const isNews = isBuilding || latest?.status === 'failed' || (publish.isSuccess && blockers.length === 0);

  return (
    <>
      <Section
        title={t('title')}
        description={liveNumber ? t('against', { number: liveNumber }) : t('description')}
        action={
          mayPublish ? (
            <PublishForm
              isDue={hasChanges}
              isPossible={plan.isSuccess && blockers.length === 0}
              isBusy={publish.isPending || isBuilding}
              onPublish={(note, onSuccess) => publish.mutate({ ...ref, note }, { onSuccess })}
            />
          ) : (
            <p className="text-sm text-muted">{t('notAllowed')}</p>
          )
        }
      >
        <div className="grid grid-cols-1 gap-3 border-b px-4 py-3 empty:hidden sm:px-5">
          <ErrorNotice error={publish.error} />
          {latest && isNews && <ReleaseOutcome release={latest} />}
          {blockers.length > 0 && <Blockers lead={t('blocked')} blockers={blockers} />}
        </div>
        <QueryView query={plan}>
          {({ languages, removedLanguages, changes }) =>
            hasChanges || languages.some(({ awaitingApproval }) => awaitingApproval > 0) ? (
              <LanguageChanges languages={languages} removed={removedLanguages} changes={changes} />
            ) : (
              <EmptyState icon={CircleCheck} title={t('nothing')} description={t('nothingHint')} />
            )
          }
        </QueryView>
      </Section>
      {plan.data && plan.data.heldBack.length > 0 && <PlannedHeldBack plan={plan.data} />}
    </>
  );
}
