'use client';

import { useQuery } from '@tanstack/react-query';
import { Languages, Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { QualityTabs } from '#components/quality/QualityTabs.tsx';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Card } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { Page } from '#components/ui/Page.tsx';
import { can } from '#server/access/roles.ts';
import { NoModel } from './NoModel.tsx';
import { Queue } from './queue/Queue.tsx';
import { LatestRun } from './runs/LatestRun.tsx';
import { PastRuns } from './runs/PastRuns.tsx';
import { StartDialog } from './runs/StartDialog.tsx';
import { useRuns } from './runs/useRuns.ts';
import type { Setup } from './types.ts';

function NoRuns({ setup, mayRun }: { setup: Setup; mayRun: boolean }): ReactNode {
  const t = useTranslations('reviews.empty');
  return (
    <Card>
      {setup.languages.length === 0 ? (
        <EmptyState icon={Languages} title={t('noLanguages')} description={t('noLanguagesHint')} />
      ) : (
        <EmptyState
          icon={Sparkles}
          title={t('noRuns')}
          description={mayRun ? t('noRunsHint') : t('askReviewer')}
        />
      )}
    </Card>
  );
}

export function ReviewPage(): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const ref = useProjectRef();
  const mayRun = can(useOrganization().role, 'review.run');
  const setupQuery = useQuery(trpc.reviews.setup.queryOptions(ref));
  const runsQuery = useRuns();
  const known = setupQuery.data;
  const isUnderWay = runsQuery.data?.items.some(({ finishedAt }) => !finishedAt) ?? true;

  return (
    <Page
      title={t('quality.title')}
      description={t('reviews.description')}
      actions={
        mayRun &&
        known?.hasModel &&
        known.languages.length > 0 && <StartDialog setup={known} isBusy={isUnderWay} />
      }
    >
      <QualityTabs />
      <QueryView query={setupQuery}>
        {(setup) => (
          <QueryView query={runsQuery}>
            {({ items: runs }) => (
              <>
                {!setup.hasModel && <NoModel />}
                {runs[0] ? (
                  <>
                    <LatestRun run={runs[0]} mayRun={mayRun} />
                    <Queue setup={setup} latestRun={runs[0]} />
                    <PastRuns runs={runs} />
                  </>
                ) : (
                  setup.hasModel && <NoRuns setup={setup} mayRun={mayRun} />
                )}
              </>
            )}
          </QueryView>
        )}
      </QueryView>
    </Page>
  );
}
