// Safe to import in a browser.
export * from './keyNames.ts';
export * from './limits.ts';
export * from './types.ts';
