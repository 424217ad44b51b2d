'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { can } from '#server/access/roles.ts';
import { AppShell } from './AppShell.tsx';
import { projectPath } from './paths.ts';
import { ProjectSwitcher } from './ProjectSwitcher.tsx';
import { OrganizationContext, type Project, ProjectContext } from './scopes.tsx';

export function ProjectShell({ project, children }: { project: Project; children: ReactNode }): ReactNode {
  const t = useTranslations();
  const { organization, role, slug } = project;
  const home = projectPath({ organization: organization.slug, project: slug });
  const tabs = [
    { href: home, label: t('overview.title'), shown: true },
    { href: `${home}/editor`, label: t('shell.tabs.editor'), shown: true },
    { href: `${home}/quality`, label: t('shell.tabs.quality'), shown: true },
    { href: `${home}/glossary`, label: t('shell.tabs.glossary'), shown: true },
    { href: `${home}/context`, label: t('shell.tabs.context'), shown: true },
    { href: `${home}/releases`, label: t('shell.tabs.releases'), shown: true },
    { href: `${home}/reports`, label: t('reports.title'), shown: true },
    { href: `${home}/compare`, label: t('compare.title'), shown: true },
    { href: `${home}/files`, label: t('shell.tabs.files'), shown: true },
    { href: `${home}/settings`, label: t('settings.title'), shown: can(role, 'projectKey.manage') },
  ];

  return (
    <OrganizationContext value={{ ...organization, role }}>
      <ProjectContext value={project}>
        <AppShell projectSwitcher={<ProjectSwitcher />} tabs={tabs.filter((tab) => tab.shown)}>
          {children}
        </AppShell>
      </ProjectContext>
    </OrganizationContext>
  );
}
