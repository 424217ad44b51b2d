import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { type Outputs, useTRPC } from '#components/api/trpc.ts';
import { projectPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Avatar } from '#components/ui/Avatar.tsx';
import { Link } from '#i18n/navigation.ts';
import { SortableTable } from './SortableTable.tsx';
import type { Figures } from './types.ts';
import { useFigureColumns } from './useFigureColumns.tsx';

/** Left out while there is no other project to compare with. */
export function ProjectTable({ whole }: { whole: Figures }): ReactNode {
  const t = useTranslations('quality.projects');
  const trpc = useTRPC();
  const { organization, project } = useProjectRef();
  const projects = useQuery(trpc.quality.projects.queryOptions({ organization }));
  const columns = useFigureColumns<Outputs['quality']['projects'][number]>({
    name: {
      label: t('name'),
      valueOf: ({ name }) => name,
      render: ({ slug, name }) => (
        <div className="flex items-center gap-2.5">
          <Avatar name={name} kind="group" />
          <Link
            href={`${projectPath({ organization, project: slug })}/quality`}
            className="truncate rounded-xs hover:underline"
          >
            {name}
          </Link>
        </div>
      ),
    },
  });
  if (!projects.data) return <ErrorNotice error={projects.error} />;
  if (projects.data.length < 2) return null;

  return (
    <SortableTable
      title={t('title')}
      description={t('description')}
      // This project's own figures are the fresher ones during a recheck.
      rows={projects.data.map((row) => (row.slug === project ? { ...row, ...whole } : row))}
      columns={columns}
      sortedBy="score"
      keyOf={({ slug }) => slug}
      current={project}
    />
  );
}
