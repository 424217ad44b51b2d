import { projectPath, type ProjectRef } from '#components/shell/paths.ts';

export function releasesPath(ref: ProjectRef): string {
  return `${projectPath(ref)}/releases`;
}

export function publishingPath(ref: ProjectRef): string {
  return `${projectPath(ref)}/settings/publishing`;
}
