import { CATEGORIES } from '@localens/engine/report';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { IssueCount } from '#components/health/IssueCounts.tsx';
import { PassBadge } from '#components/health/PassBadge.tsx';
import { ScoreRing } from '#components/health/ScoreRing.tsx';
import type { Report } from '#components/reports/types.ts';
import { reportPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Link } from '#i18n/navigation.ts';

interface PackageRowProps {
  report: Report;
  scored: Report['packages'][number];
}

export function PackageRow({ report, scored }: PackageRowProps): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const ref = useProjectRef();
  const { path, name, library, keys, locales } = scored;

  return (
    <li className="relative flex items-center gap-3 px-4 py-2.5 hover:bg-canvas sm:gap-4 sm:px-5">
      <ScoreRing report={{ ...scored, threshold: report.threshold }} size="small" />
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-8 gap-y-1">
        <div className="min-w-0 flex-1 basis-56 wrap-anywhere">
          <div className="flex flex-wrap items-center gap-x-2">
            <Link
              href={{ pathname: reportPath(ref, report.id), query: { package: path }, hash: 'findings' }}
              className="stretched-link font-medium"
            >
              {path === '.' ? (name ?? path) : path}
            </Link>
            <PassBadge passed={scored.passed} />
          </div>
          <p className="text-sm text-muted">
            {[library, t('packages.size', { keys, locales })].filter(Boolean).join(' · ')}
          </p>
        </div>
        <dl className="grid grid-cols-[repeat(4,5rem)] text-sm tabular-nums max-lg:hidden">
          {CATEGORIES.map((category) => {
            const score = scored.categories[category];
            return (
              <div key={category}>
                <dt className="text-xs text-muted">{t(`categories.${category}.name`)}</dt>
                <dd>{score === null ? t('health.skipped') : format.number(score)}</dd>
              </div>
            );
          })}
        </dl>
        <div className="flex flex-wrap gap-x-3 gap-y-1 md:grid md:grid-cols-[8rem_10rem]">
          <IssueCount severity="error" count={scored.errors} />
          <IssueCount severity="warning" count={scored.warnings} />
        </div>
      </div>
    </li>
  );
}
