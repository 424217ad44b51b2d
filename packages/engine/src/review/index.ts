// Safe to import in a browser.
export * from './schema.ts';
export * from './vocabulary.ts';
