// Safe to import in a browser.
export { blocksSaving } from './blocksSaving.ts';
export { createChecker } from './createChecker.ts';
export { isRuleOn } from './isRuleOn.ts';
export { inferFormality } from './register/inferFormality.ts';
export type * from './types.ts';
export * from './vocabulary.ts';
