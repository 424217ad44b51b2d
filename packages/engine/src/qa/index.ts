// Safe to import in a browser.
export { blocksSaving } from './blocksSaving.ts';
export { createChecker } from './createChecker.ts';
export type * from './types.ts';
export * from './vocabulary.ts';
