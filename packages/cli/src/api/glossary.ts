import type { GlossaryTerm } from '@localens/engine/glossary';
import { glossaryTermSchema } from '@localens/engine/glossary/files';
import type { Remote } from '../connection/connectRemote.ts';
import type { Patience } from './Patience.ts';
import { pageOf, readPages } from './readPages.ts';

const TERMS_PER_PAGE = 500;
const MAX_REPLY_BYTES = 64 * 1024 * 1024;

const pageSchema = pageOf(glossaryTermSchema);

export function listApprovedTerms(
  { client, project }: Remote,
  { call, timeoutMs }: Patience,
): Promise<GlossaryTerm[]> {
  const listing = { path: `/api/v1/projects/${project}/glossary`, query: { limit: String(TERMS_PER_PAGE) } };
  return readPages(listing, (path) =>
    call(client, { method: 'GET', path, timeoutMs, maxReplyBytes: MAX_REPLY_BYTES }, pageSchema),
  );
}
