'use client';

import { SlidersHorizontal } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { ReviewScores } from '#components/reviews/scores/ReviewScores.tsx';
import { projectPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Page } from '#components/ui/Page.tsx';
import { PanelsSkeleton } from '#components/ui/Skeleton.tsx';
import { Link } from '#i18n/navigation.ts';
import { DeployGate } from './DeployGate.tsx';
import { LanguageTable } from './LanguageTable.tsx';
import { NoTranslations } from './NoTranslations.tsx';
import { ProjectTable } from './ProjectTable.tsx';
import { QualityFilters } from './QualityFilters.tsx';
import { QualityTabs } from './QualityTabs.tsx';
import { QualityTrends } from './QualityTrends.tsx';
import { RecheckNotice } from './RecheckNotice.tsx';
import { TopIssues } from './TopIssues.tsx';
import { TranslatorTable } from './TranslatorTable.tsx';
import { LONGEST_PERIOD_DAYS, useQualityView } from './useQualityView.ts';

export function QualityPage(): ReactNode {
  const t = useTranslations();
  const ref = useProjectRef();
  const query = useQualityView();

  return (
    <Page
      title={t('quality.title')}
      description={t('quality.description')}
      actions={
        <Button asChild>
          <Link href={`${projectPath(ref)}/settings/checks`}>
            <SlidersHorizontal />
            {t('qualityChecks.title')}
          </Link>
        </Button>
      }
    >
      <QualityTabs />
      <QueryView query={query} skeleton={<PanelsSkeleton />}>
        {(view) =>
          view.whole.translated === 0 ? (
            <>
              <NoTranslations hasWork={view.whole.languages.some(({ total }) => total > 0)} />
              <ReviewScores hidesIfEmpty days={LONGEST_PERIOD_DAYS} />
            </>
          ) : (
            <>
              {view.whole.isRechecking && <RecheckNotice />}
              <QualityFilters view={view} />
              <QualityTrends view={view} />
              <TopIssues view={view} />
              <LanguageTable view={view} />
              <TranslatorTable view={view} />
              <ReviewScores language={view.language} days={view.days} />
              <ProjectTable whole={view.whole} />
              <DeployGate view={view} />
            </>
          )
        }
      </QueryView>
    </Page>
  );
}
