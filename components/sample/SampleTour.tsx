import { useQuery, useQueryClient } from '@tanstack/react-query';
import { BookA, PencilLine, Rocket, Stethoscope } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import {
  editorPath,
  newProjectPath,
  organizationPath,
  projectPath,
  reportPath,
} from '#components/shell/paths.ts';
import { useProject, useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Link, useRouter } from '#i18n/navigation.ts';
import { can } from '#server/access/roles.ts';

function DeleteSample(): ReactNode {
  const t = useTranslations('sample.tour');
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const router = useRouter();
  const ref = useProjectRef();
  return (
    <ConfirmDialog
      action={t('delete')}
      title={t('deleteTitle')}
      consequence={t('deleteConsequence')}
      onConfirm={async () => {
        await client.deletion.project.mutate(ref);
        // Not at once, or this page would ask for a project that is gone.
        await queryClient.invalidateQueries({ refetchType: 'none' });
        router.push(organizationPath(ref.organization));
      }}
    />
  );
}

export function SampleTour(): ReactNode {
  const t = useTranslations('sample.tour');
  const trpc = useTRPC();
  const { role } = useProject();
  const ref = useProjectRef();
  const report = useQuery(trpc.reports.list.queryOptions({ ...ref, limit: 1 })).data?.items[0];
  const home = projectPath(ref);
  const stops = [
    { name: 'findings', Icon: Stethoscope, href: report ? reportPath(ref, report.id) : `${home}/reports` },
    { name: 'editor', Icon: PencilLine, href: editorPath(ref, { language: 'de', finding: 'error' }) },
    { name: 'glossary', Icon: BookA, href: `${home}/glossary` },
    { name: 'release', Icon: Rocket, href: `${home}/releases/1` },
  ] as const;

  return (
    <section
      aria-label={t('title')}
      className="mb-8 rounded-xl border border-dashed border-line-strong p-4 sm:p-5"
    >
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 flex-1 basis-72">
          <p className="font-semibold">{t('title')}</p>
          <p className="mt-0.5 text-sm text-muted">{t('description')}</p>
        </div>
        <div className="flex flex-wrap gap-2">
          {can(role, 'project.delete') && <DeleteSample />}
          {can(role, 'project.create') && (
            <Button asChild variant="primary" size="small">
              <Link href={newProjectPath(ref.organization)}>{t('ownProject')}</Link>
            </Button>
          )}
        </div>
      </div>
      <ul className="mt-4 grid grid-cols-1 gap-2 text-sm sm:grid-cols-2 lg:grid-cols-4">
        {stops.map(({ name, Icon, href }) => (
          <li
            key={name}
            className="relative flex gap-2.5 rounded-lg border bg-surface p-3 shadow-card hover:border-line-strong"
          >
            <Icon className="mt-0.5 text-accent" />
            <div className="min-w-0">
              <Link href={href} className="stretched-link font-medium">
                {t(`stops.${name}.title`)}
              </Link>
              <p className="text-muted">{t(`stops.${name}.description`)}</p>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
