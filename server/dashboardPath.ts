/** Where the dashboard shows an organization or one of its projects, both given by slug. */
export function dashboardPath(organization: string, project?: string | null): string {
  return project ? `/orgs/${organization}/projects/${project}` : `/orgs/${organization}`;
}
