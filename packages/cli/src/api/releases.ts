import * as z from 'zod/mini';
import type { Remote } from '../connection/connectRemote.ts';
import { ApiError } from './ApiError.ts';
import { pageOf, readPages } from './readPages.ts';
import { request, requestWithRetries } from './request.ts';

/** The plan reads every text of the project, and a rollback waits for a build in progress. */
const SLOW = { timeoutMs: 300_000, maxReplyBytes: 256 * 1024 * 1024 };
const MAX_PAGE_SIZE = 500;

const count = z.number();
const text = z.nullable(z.string());

const languageSchema = z.looseObject({
  code: z.string(),
  isNew: z.boolean(),
  added: count,
  changed: count,
  removed: count,
  filled: count,
  awaitingApproval: count,
  heldBack: count,
});
const blockersSchema = z.array(z.object({ language: z.string(), score: z.number(), minScore: z.number() }));
const heldSchema = z.object({
  key: z.string(),
  language: z.string(),
  text: z.string(),
  rule: z.string(),
  reason: z.string(),
  replacement: z.string(),
  shipped: text,
});
const planSchema = z.object({
  liveNumber: z.nullable(count),
  hasChanges: z.boolean(),
  languages: z.array(languageSchema),
  removedLanguages: z.array(z.string()),
  changes: z.array(z.object({ key: z.string(), language: z.string(), before: text, after: text })),
  heldBack: z.array(heldSchema),
  blockers: blockersSchema,
});
const releaseSchema = z.looseObject({
  number: count,
  status: z.enum(['queued', 'building', 'published', 'blocked', 'failed']),
  progress: count,
  isLive: z.boolean(),
  note: text,
  authorName: z.string(),
  languages: z.array(languageSchema),
  blockers: blockersSchema,
  createdAt: z.iso.datetime(),
});

export type ReleaseLanguage = z.infer<typeof languageSchema>;
export type HeldMessage = z.infer<typeof heldSchema>;
export type Plan = z.infer<typeof planSchema>;
export type Release = z.infer<typeof releaseSchema>;

export function getPlan({ client, project }: Remote): Promise<Plan> {
  const path = `/api/v1/projects/${project}/release-plan`;
  return requestWithRetries(client, { method: 'GET', path, ...SLOW }, planSchema);
}

/** Sent once, as a second request would make a second release. */
export function createRelease({ client, project }: Remote, note: string | undefined): Promise<Release> {
  const path = `/api/v1/projects/${project}/releases`;
  return request(client, { method: 'POST', path, body: JSON.stringify({ note }), ...SLOW }, releaseSchema);
}

export function getRelease(remote: Remote, number: number): Promise<Release> {
  const { client, project } = remote;
  const path = `/api/v1/projects/${project}/releases/${number}`;
  return requestWithRetries(client, { method: 'GET', path }, releaseSchema).catch((error) =>
    pointToList(remote, error),
  );
}

/** Sent once, as a second request without `to` would go back a second time. */
export function rollBackTo(remote: Remote, to: number | undefined): Promise<Release> {
  const { client, project } = remote;
  const path = `/api/v1/projects/${project}/rollback`;
  const body = JSON.stringify({ to });
  return request(client, { method: 'POST', path, body, ...SLOW }, releaseSchema).catch((error) =>
    pointToList(remote, error),
  );
}

export function listReleases(remote: Remote, limit: number): Promise<Release[]> {
  return readList(remote, 'releases', releaseSchema, limit);
}

export function listHeldBack(remote: Remote, number: number): Promise<HeldMessage[]> {
  return readList(remote, `releases/${number}/held-back`, heldSchema, Infinity);
}

async function readList<Item>(
  { client, project }: Remote,
  resource: string,
  itemSchema: z.ZodMiniType<Item>,
  limit: number,
): Promise<Item[]> {
  const query = { limit: String(Math.min(limit, MAX_PAGE_SIZE)) };
  const listing = { path: `/api/v1/projects/${project}/${resource}`, query, atLeast: limit };
  const items = await readPages(listing, (path) =>
    requestWithRetries(client, { method: 'GET', path, ...SLOW }, pageOf(itemSchema)),
  );
  return items.slice(0, limit);
}

/** A 404 may mean the project or the release. If the project has a list, advice to check its name would mislead. */
async function pointToList(remote: Remote, error: unknown): Promise<never> {
  if (!(error instanceof ApiError) || (error.status !== 404 && error.status !== 409)) throw error;
  const hasList = await listReleases(remote, 1).then(
    () => true,
    () => false,
  );
  if (!hasList) throw error;
  throw new ApiError(error.code, error.message, { remedy: 'Run `localens releases` to see it.' });
}
