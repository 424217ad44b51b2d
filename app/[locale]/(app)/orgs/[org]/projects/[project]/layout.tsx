import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ProjectShell } from '#components/shell/ProjectShell.tsx';
import { loadProject } from '#routing/access.ts';
import type { WithChildren, WithParams } from '#routing/props.ts';
import { titleTemplate } from '#routing/titleTemplate.ts';

type Props = WithParams<'org' | 'project'>;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { org, project } = await params;
  return titleTemplate((await loadProject(org, project)).name);
}

export default async function Layout({ params, children }: Props & WithChildren): Promise<ReactNode> {
  const { org, project } = await params;
  return <ProjectShell project={await loadProject(org, project)}>{children}</ProjectShell>;
}
