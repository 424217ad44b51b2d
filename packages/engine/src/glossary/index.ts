// Safe to import in a browser.
export { type CompiledGlossary, compileGlossary } from './compileGlossary.ts';
export { createNameFinder } from './createNameFinder.ts';
export { createTermFinder } from './createTermFinder.ts';
export * from './limits.ts';
export { mergeTerms } from './mergeTerms.ts';
export { termIdentity } from './termIdentity.ts';
export { translationFor } from './translationFor.ts';
export type * from './types.ts';
