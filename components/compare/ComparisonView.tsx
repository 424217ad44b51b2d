import { useQuery } from '@tanstack/react-query';
import { ArrowLeftRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { IssueCounts } from '#components/health/IssueCounts.tsx';
import { Scorecard } from '#components/health/Scorecard.tsx';
import { PrunedComparison } from '#components/reports/PrunedFindings.tsx';
import type { ReportSummary } from '#components/reports/types.ts';
import { reportPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { PanelsSkeleton } from '#components/ui/Skeleton.tsx';
import { Link } from '#i18n/navigation.ts';
import { ComparedFindings } from './ComparedFindings.tsx';
import { parseSide } from './side.ts';
import { SideSelect } from './SideSelect.tsx';

type Sides = Record<'base' | 'head', string>;

interface ComparisonViewProps {
  sides: Sides;
  recent: ReportSummary[];
  onChange: (sides: Sides) => void;
}

export function ComparisonView({ sides, recent, onChange }: ComparisonViewProps): ReactNode {
  const t = useTranslations('compare');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const comparison = useQuery(
    trpc.reports.compare.queryOptions({ ...ref, base: parseSide(sides.base), head: parseSide(sides.head) }),
  );

  function renderSide(side: keyof Sides, label: string): ReactNode {
    const report = comparison.data?.[side];
    const isOlder = report && !recent.some(({ id }) => id === report.id);
    return (
      <div className="grid grid-cols-1 gap-2">
        <SideSelect
          label={label}
          value={sides[side]}
          reports={isOlder ? [...recent, report] : recent}
          onChange={(value) => onChange({ ...sides, [side]: value })}
        />
        <p className="flex min-h-5 flex-wrap gap-x-3 text-sm">
          {report && (
            <>
              <Link href={reportPath(ref, report.id)} className="text-link">
                {t('sideScore', { score: report.score })}
              </Link>
              <IssueCounts errors={report.errors} warnings={report.warnings} />
            </>
          )}
        </p>
      </div>
    );
  }

  return (
    <>
      <div className="mb-2 grid grid-cols-1 gap-x-3 md:grid-cols-[minmax(0,1fr)_auto_minmax(0,1fr)]">
        {renderSide('base', t('base'))}
        <Button
          variant="ghost"
          size="icon"
          aria-label={t('swap')}
          className="justify-self-center max-md:rotate-90 md:mt-7"
          onClick={() => onChange({ base: sides.head, head: sides.base })}
        >
          <ArrowLeftRight />
        </Button>
        {renderSide('head', t('head'))}
      </div>
      <QueryView query={comparison} skeleton={<PanelsSkeleton />}>
        {(result) => (
          <>
            {result.base.source !== result.head.source && <Notice tone="warn">{t('differentTools')}</Notice>}
            <Scorecard
              report={result.head}
              baseline={result.base.source === result.head.source ? result.base : null}
            />
            {result.base.findingsPrunedAt || result.head.findingsPrunedAt ? (
              <PrunedComparison />
            ) : (
              <ComparedFindings comparison={result} />
            )}
          </>
        )}
      </QueryView>
    </>
  );
}
