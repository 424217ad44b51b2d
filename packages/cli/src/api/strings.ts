import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { StoredKey } from '@localens/engine/strings';
import {
  type Push,
  type PushResult,
  pushResultSchema,
  storedKeySchema,
  storedLanguageSchema,
} from '@localens/engine/strings/protocol';
import * as z from 'zod/mini';
import type { Remote } from '../connection/connectRemote.ts';
import type { Patience } from './Patience.ts';
import { pageOf, readPages } from './readPages.ts';
import { requestWithRetries } from './request.ts';

const LARGE = { timeoutMs: 180_000, maxReplyBytes: 256 * 1024 * 1024 };
const KEYS_PER_PAGE = 2000;
const IDS_PER_PRUNE = 10_000;

const languagesSchema = z.object({ items: z.array(storedLanguageSchema) });
const pageSchema = pageOf(storedKeySchema);

export interface RemoteLanguage {
  code: string;
  isSource: boolean;
}

const PATIENT: Patience = { call: requestWithRetries, timeoutMs: LARGE.timeoutMs };

export async function listLanguages(
  { client, project }: Remote,
  { call, timeoutMs } = PATIENT,
): Promise<RemoteLanguage[]> {
  const path = `/api/v1/projects/${project}/languages`;
  return (await call(client, { method: 'GET', path, timeoutMs }, languagesSchema)).items;
}

/** Every key, deleted ones included, with its texts in some locales or in all. */
export function listStrings(
  { client, project }: Remote,
  { locales, onPage }: { locales?: readonly string[]; onPage?: (count: number) => void },
  { call, timeoutMs } = PATIENT,
): Promise<StoredKey[]> {
  const query = { limit: String(KEYS_PER_PAGE), ...(locales && { locales: locales.join(',') }) };
  return readPages({ path: `/api/v1/projects/${project}/strings`, query, onPage }, (path) =>
    call(client, { method: 'GET', path, ...LARGE, timeoutMs }, pageSchema),
  );
}

export async function pushBatch(
  { client, project }: Remote,
  push: Omit<Push, 'keys' | 'dialect'> & { keys: readonly object[]; dialect?: object },
): Promise<PushResult> {
  const body = await promisify(gzip)(JSON.stringify(push));
  const path = `/api/v1/projects/${project}/push`;
  const headers = { 'content-encoding': 'gzip' };
  return requestWithRetries(client, { method: 'POST', path, headers, body, ...LARGE }, pushResultSchema);
}

export async function pruneKeys({ client, project }: Remote, ids: readonly number[]): Promise<void> {
  for (let start = 0; start < ids.length; start += IDS_PER_PRUNE) {
    const body = JSON.stringify({ ids: ids.slice(start, start + IDS_PER_PRUNE) });
    const path = `/api/v1/projects/${project}/prune`;
    await requestWithRetries(
      client,
      { method: 'POST', path, body, ...LARGE },
      z.object({ deleted: z.number() }),
    );
  }
}
