import { projectPath, type ProjectRef } from '#components/shell/paths.ts';

export function contextPath(ref: ProjectRef): string {
  return `${projectPath(ref)}/context`;
}

export function analysisPath(ref: ProjectRef, id: string): string {
  return `${contextPath(ref)}/analyses/${id}`;
}

export function reviewPath(ref: ProjectRef, analysisId: string): string {
  return `${projectPath(ref)}/glossary?status=candidate&analysis=${analysisId}`;
}
