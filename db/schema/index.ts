export * from './accounts.ts';
export * from './instance.ts';
export * from './keys.ts';
export * from './organizations.ts';
export * from './projects.ts';
export * from './reports.ts';
export * from './translations.ts';
