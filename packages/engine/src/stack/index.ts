export { type ProjectStudy, studyProject } from './studyProject.ts';
export type { MessagePattern, PatternKind, Stack } from './types.ts';
