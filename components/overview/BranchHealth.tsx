import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { LanguageCoverage } from '#components/languages/LanguageCoverage.tsx';
import { PackageScores } from '#components/packages/PackageScores.tsx';
import { NoReports } from '#components/reports/NoReports.tsx';
import { ReportRows } from '#components/reports/ReportRows.tsx';
import { projectPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Card, Section } from '#components/ui/Card.tsx';
import { PanelsSkeleton } from '#components/ui/Skeleton.tsx';
import { Link } from '#i18n/navigation.ts';
import { Trends } from './Trends.tsx';

const RECENT_REPORTS = 5;

interface BranchHealthProps {
  branch: string | undefined;
  days: number | undefined;
}

export function BranchHealth({ branch, days }: BranchHealthProps): ReactNode {
  const t = useTranslations('overview');
  const trpc = useTRPC();
  const client = useTRPCClient();
  const ref = useProjectRef();

  // One query, so that the numbers and the charts always change together.
  const health = useQuery({
    queryKey: [...trpc.reports.pathKey(), 'health', ref, branch, days],
    placeholderData: keepPreviousData,
    queryFn: async () => {
      const [history, { items: recent }] = await Promise.all([
        client.reports.trend.query({ ...ref, branch, days }),
        client.reports.list.query({ ...ref, branch, limit: RECENT_REPORTS }),
      ]);
      // Where both tools upload, the headline must not flip between their formulas.
      const newest = recent.find(({ source }) => source === 'localens') ?? recent[0];
      return {
        history,
        recent,
        latest: newest && (await client.reports.get.query({ ...ref, id: newest.id })),
      };
    },
  });

  return (
    <QueryView query={health} skeleton={<PanelsSkeleton />}>
      {({ history, recent, latest }) =>
        latest ? (
          <>
            <Trends latest={latest} history={history} />
            <PackageScores report={latest} />
            {latest.languages.length > 0 && <LanguageCoverage report={latest} />}
            <Section
              title={t('recentReports')}
              action={
                <Button asChild size="small">
                  <Link href={{ pathname: `${projectPath(ref)}/reports`, query: branch ? { branch } : {} }}>
                    {t('allReports')}
                  </Link>
                </Button>
              }
            >
              <ReportRows reports={recent} />
            </Section>
          </>
        ) : (
          <Card>
            <NoReports branch={branch} />
          </Card>
        )
      }
    </QueryView>
  );
}
