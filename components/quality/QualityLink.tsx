import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { IssueCounts } from '#components/health/IssueCounts.tsx';
import { projectPath, type ProjectRef } from '#components/shell/paths.ts';
import { Link } from '#i18n/navigation.ts';
import { GradedScore } from './GradedScore.tsx';
import type { Figures } from './types.ts';

/** The foot of a project's card, above the link that covers the card. */
export function QualityLink({ project, figures }: { project: ProjectRef; figures: Figures }): ReactNode {
  const t = useTranslations('quality');
  return (
    <Link
      href={`${projectPath(project)}/quality`}
      className="relative z-10 -mx-5 -mb-5 flex flex-wrap items-center gap-x-4 gap-y-1 rounded-b-xl border-t bg-canvas px-5 py-2.5 text-sm text-muted -outline-offset-2 hover:bg-subtle hover:text-ink"
    >
      <span className="mr-auto">{t('title')}</span>
      <IssueCounts compact errors={figures.errors} warnings={figures.warnings} />
      <GradedScore figures={figures} />
    </Link>
  );
}
