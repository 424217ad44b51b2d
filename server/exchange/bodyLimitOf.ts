import type { Actor } from '../access/actor.ts';
import { MAX_IMPORT_BODY_BYTES } from './importSchema.ts';

const UPLOADS = new Set([
  'exchange.previewImport',
  'exchange.applyImport',
  'glossary.previewImport',
  'glossary.import',
  'screenshots.add',
]);

/** A tRPC request may be larger than usual if someone who is signed in uploads files, and does nothing else. */
export function bodyLimitOf({ url }: Request, actor: Actor): number | undefined {
  const procedures = new URL(url).pathname.replace('/api/trpc/', '').split(',');
  return actor.kind === 'user' && procedures.every((name) => UPLOADS.has(name))
    ? MAX_IMPORT_BODY_BYTES
    : undefined;
}
