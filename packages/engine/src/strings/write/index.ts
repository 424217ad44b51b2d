export { spellLocale } from './newPaths.ts';
export { planFirstFiles } from './planFirstFiles.ts';
export { planWrites } from './planWrites.ts';
export type { WritePlan } from './Workspace.ts';
