import type { GlossaryTerm } from '@localens/engine/glossary';
import { glossaryTermSchema } from '@localens/engine/glossary/files';
import * as z from 'zod/mini';
import type { Remote } from '../connection/connectRemote.ts';
import type { Patience } from './strings.ts';

const TERMS_PER_PAGE = 500;
const MAX_REPLY_BYTES = 64 * 1024 * 1024;

const pageSchema = z.object({ items: z.array(glossaryTermSchema), nextCursor: z.nullish(z.string()) });

export async function listApprovedTerms(
  { client, project }: Remote,
  { call, timeoutMs }: Patience,
): Promise<GlossaryTerm[]> {
  const terms: GlossaryTerm[] = [];
  const query = new URLSearchParams({ limit: String(TERMS_PER_PAGE) });
  const visited = new Set<string>();
  for (;;) {
    const path = `/api/v1/projects/${project}/glossary?${query}`;
    const http = { method: 'GET', path, timeoutMs, maxReplyBytes: MAX_REPLY_BYTES } as const;
    const { items, nextCursor } = await call(client, http, pageSchema);
    terms.push(...items);
    if (!nextCursor || visited.has(nextCursor)) return terms;
    visited.add(nextCursor);
    query.set('cursor', nextCursor);
  }
}
