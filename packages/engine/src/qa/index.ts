// Safe to import in a browser.
export { blocksSaving } from './blocksSaving.ts';
export { createChecker } from './createChecker.ts';
export { isRuleOn } from './isRuleOn.ts';
export { formalityOf } from './register/formalityOf.ts';
export { inferFormality } from './register/inferFormality.ts';
export { knowsAddress } from './register/knowsAddress.ts';
export type * from './types.ts';
export * from './vocabulary.ts';
