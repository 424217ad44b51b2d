import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { MenuLink, MenuSeparator } from '#components/ui/Menu.tsx';
import { can } from '#server/access/roles.ts';
import { newProjectPath, projectPath } from './paths.ts';
import { useProject } from './scopes.tsx';
import { Switcher } from './Switcher.tsx';

export function ProjectSwitcher(): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const current = useProject();
  const organization = current.organization.slug;
  const { data: projects = [current] } = useQuery(trpc.projects.names.queryOptions({ organization }));
  const placeOf = ({ name, slug }: { name: string; slug: string }) => ({
    name,
    href: projectPath({ organization, project: slug }),
  });

  return (
    <Switcher
      heading={t('projects.title')}
      switchLabel={t('shell.switchProject')}
      current={placeOf(current)}
      places={projects.map(placeOf)}
    >
      {can(current.role, 'project.create') && (
        <>
          <MenuSeparator />
          <MenuLink href={newProjectPath(organization)}>
            <Plus className="mx-0.5" />
            {t('newProject.title')}
          </MenuLink>
        </>
      )}
    </Switcher>
  );
}
