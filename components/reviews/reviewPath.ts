import { projectPath, type ProjectRef } from '#components/shell/paths.ts';

export function reviewPath(ref: ProjectRef): string {
  return `${projectPath(ref)}/quality/review`;
}
