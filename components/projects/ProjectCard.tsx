import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Outputs } from '#components/api/trpc.ts';
import { IssueCounts } from '#components/health/IssueCounts.tsx';
import { PassBadge } from '#components/health/PassBadge.tsx';
import { ScoreRing } from '#components/health/ScoreRing.tsx';
import { Sparkline } from '#components/health/Sparkline.tsx';
import { QualityLink } from '#components/quality/QualityLink.tsx';
import type { Figures } from '#components/quality/types.ts';
import { Revision } from '#components/reports/Revision.tsx';
import { projectPath } from '#components/shell/paths.ts';
import { Card } from '#components/ui/Card.tsx';
import { RelativeTime } from '#components/ui/RelativeTime.tsx';
import { Link } from '#i18n/navigation.ts';

interface ProjectCardProps {
  organization: string;
  project: Outputs['projects']['overview'][number];
  quality: Figures | undefined;
}

export function ProjectCard({ organization, project, quality }: ProjectCardProps): ReactNode {
  const t = useTranslations('projects');
  const { name, slug, latest, trend } = project;
  const scores = trend.map((report) => report.score);

  return (
    <Card className="relative flex flex-col gap-4 p-5 hover:border-line-strong">
      <div className="flex items-start justify-between gap-4">
        <div className="min-w-0">
          <h2 className="truncate text-[1rem] font-semibold">
            <Link
              href={projectPath({ organization, project: slug })}
              className="stretched-link -outline-offset-2 after:z-10"
            >
              {name}
            </Link>
          </h2>
          <p className="truncate font-mono text-xs leading-5 text-muted">
            {organization}/{slug}
          </p>
        </div>
        {latest && <ScoreRing report={latest} size="medium" />}
      </div>
      {latest ? (
        <>
          <Sparkline
            scores={scores}
            label={t('trend', { count: scores.length, from: scores[0] ?? latest.score, to: latest.score })}
          />
          <div className="flex flex-wrap items-center justify-between gap-2">
            <IssueCounts errors={latest.errors} warnings={latest.warnings} />
            <PassBadge passed={latest.passed} />
          </div>
          <div className="mt-auto flex items-start justify-between gap-3 border-t pt-3 text-sm text-muted">
            <Revision report={latest} />
            <span className="shrink-0">
              <RelativeTime date={latest.createdAt} />
            </span>
          </div>
        </>
      ) : (
        <p className="grid min-h-24 flex-1 place-items-center rounded-lg border border-dashed border-line-strong text-sm text-muted">
          {t('noReport')}
        </p>
      )}
      {quality?.grade && <QualityLink project={{ organization, project: slug }} figures={quality} />}
    </Card>
  );
}
