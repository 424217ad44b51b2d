'use client';

import { useQuery } from '@tanstack/react-query';
import { FolderGit2, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { SampleOffer } from '#components/sample/SampleOffer.tsx';
import { newProjectPath } from '#components/shell/paths.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Card } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { Page } from '#components/ui/Page.tsx';
import { PanelsSkeleton } from '#components/ui/Skeleton.tsx';
import { Link } from '#i18n/navigation.ts';
import { can } from '#server/access/roles.ts';
import { ProjectCard } from './ProjectCard.tsx';

export function ProjectGrid(): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const { slug: organization, role } = useOrganization();
  const overview = useQuery(trpc.projects.overview.queryOptions({ organization }));
  const { data: qualities } = useQuery(trpc.quality.projects.queryOptions({ organization }));
  const mayCreate = can(role, 'project.create');

  return (
    <Page
      title={t('projects.title')}
      description={t('projects.description')}
      actions={
        mayCreate && (
          <Button asChild variant="primary">
            <Link href={newProjectPath(organization)}>
              <Plus />
              {t('newProject.title')}
            </Link>
          </Button>
        )
      }
    >
      <QueryView query={overview} skeleton={<PanelsSkeleton />}>
        {(projects) =>
          projects.length === 0 ? (
            <div>
              <Card>
                <EmptyState
                  icon={FolderGit2}
                  title={t('projects.empty')}
                  description={mayCreate ? t('newProject.description') : t('projects.emptyForReaders')}
                />
              </Card>
              <SampleOffer />
            </div>
          ) : (
            <ul className="grid grid-cols-1 gap-4 sm:grid-cols-2 lg:grid-cols-3">
              {projects.map((project) => (
                <li key={project.slug} className="grid grid-cols-1">
                  <ProjectCard
                    organization={organization}
                    project={project}
                    quality={qualities?.find(({ slug }) => slug === project.slug)}
                  />
                </li>
              ))}
            </ul>
          )
        }
      </QueryView>
    </Page>
  );
}
