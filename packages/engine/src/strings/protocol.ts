// What the CLI and the server send each other, and how both decide what is newer.
export { digestOf } from './digestOf.ts';
export { isBaseOf, type Newer, reconcile } from './reconcile.ts';
export * from './schema.ts';
