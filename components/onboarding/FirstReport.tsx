import { CATEGORIES } from '@localens/engine/report';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { CategoryIcon } from '#components/health/CategoryIcon.tsx';
import { useProject } from '#components/shell/scopes.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { can } from '#server/access/roles.ts';
import { SetupSteps } from './SetupSteps.tsx';
import { UploadCommand } from './UploadCommand.tsx';

export function FirstReport(): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const { organization, role } = useProject();
  const { data: projects } = useQuery(trpc.projects.names.queryOptions({ organization: organization.slug }));
  const mayUpload = can(role, 'projectKey.manage');

  return (
    <div className="mx-auto max-w-2xl sm:pt-8">
      {mayUpload && projects?.length === 1 && <SetupSteps current="report" />}
      <PromptCard
        title={mayUpload ? t('firstReport.heading') : t('reports.empty')}
        description={mayUpload ? t('firstReport.description') : t('firstReport.forReaders')}
      >
        {mayUpload && <UploadCommand />}
        <output className="flex items-center gap-2.5 border-t pt-5 text-sm text-muted">
          <span className="size-2 shrink-0 rounded-full bg-accent-fill ring-4 ring-accent-soft motion-safe:animate-pulse" />
          {t('firstReport.waiting')}
        </output>
      </PromptCard>
      <ul className="mt-8 grid gap-x-8 gap-y-5 px-1 text-sm sm:grid-cols-2">
        {CATEGORIES.map((category) => (
          <li key={category} className="flex gap-3">
            <span className="mt-0.5">
              <CategoryIcon category={category} />
            </span>
            <div>
              <p className="font-medium">{t(`categories.${category}.name`)}</p>
              <p className="text-muted">{t(`categories.${category}.description`)}</p>
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
