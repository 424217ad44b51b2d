import { projectPath, type ProjectRef } from '#components/shell/paths.ts';

export function imageUrl(ref: ProjectRef, { id, version }: { id: string; version: string }): string {
  return `/api/screenshots/${ref.organization}/${ref.project}/${id}?version=${version}`;
}

export function screenshotPath(ref: ProjectRef, id: string, keyId?: number): string {
  return `${projectPath(ref)}/context/screenshots?open=${id}${keyId ? `&key=${keyId}` : ''}`;
}
