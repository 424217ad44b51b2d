import { use } from 'react';
import { ProjectContext, useOrganization } from './scopes.tsx';

/** The project of this page, or on a page of the organization just that. */
export function useOwnerRef(): { organization: string; project?: string } {
  const project = use(ProjectContext);
  return { organization: useOrganization().slug, ...(project && { project: project.slug }) };
}
