// Safe to import in a browser: types and constants only.
export * from './betterI18nRules.ts';
export * from './limits.ts';
export type * from './types.ts';
export * from './vocabulary.ts';
