/** A project, named as every procedure names it: by two slugs. */
export interface ProjectRef {
  organization: string;
  project: string;
}

export function organizationPath(organization: string): string {
  return `/orgs/${organization}`;
}

export function projectPath({ organization, project }: ProjectRef): string {
  return `${organizationPath(organization)}/projects/${project}`;
}

export function reportPath(ref: ProjectRef, id: string): string {
  return `${projectPath(ref)}/reports/${id}`;
}

/** With the editor's filters, such as `language`, `key` or `finding`. */
export function editorPath(ref: ProjectRef, filters: Record<string, string> = {}): string {
  const query = String(new URLSearchParams(filters));
  return `${projectPath(ref)}/editor${query && `?${query}`}`;
}

/** Outside `/projects/`, so that "new" stays free as a project's slug. */
export function newProjectPath(organization: string): string {
  return `${organizationPath(organization)}/new`;
}

export function comparisonPath(ref: ProjectRef, baseId: string, headId: string): string {
  return `${projectPath(ref)}/compare?base=${baseId}&head=${headId}`;
}
