import { randomUUID } from 'node:crypto';
import {
  IDEMPOTENCY_HEADER,
  REVIEW_PATH,
  type ReviewRequest,
  type ReviewResponse,
  reviewResponseSchema,
} from '@localens/engine/review';
import type { Dialect, KeyContext } from '@localens/engine/strings';
import type { Item } from '@localens/engine/translate';
import {
  type BatchResult,
  type EngineList,
  engineListSchema,
  type Estimate,
  estimateSchema,
  type TranslateRequest,
  translateResponseSchema,
} from '@localens/engine/translate/protocol';
import { CliError } from '../CliError.ts';
import type { Remote } from '../connection/connectRemote.ts';
import { requestWithRetries } from './request.ts';

/** With the engine's own types, whose lists are read-only. */
export type BatchRequest = Omit<TranslateRequest, 'dialect' | 'items'> & { dialect: Dialect; items: Item[] };
export type TextToReview = Omit<ReviewRequest, 'dialect' | 'keyContext'> & {
  dialect?: Dialect;
  keyContext?: KeyContext;
};

const TRANSLATE_TIMEOUT_MS = 90_000;
/** Three passes of a model over a whole document. */
const REVIEW_TIMEOUT_MS = 300_000;
/** Each lasts up to 45 s. */
const MAX_ROUNDS = 40;

export function listEngines(
  { client, project }: Remote,
  sourceLocale: string,
  targetLocales: readonly string[],
): Promise<EngineList> {
  const query = new URLSearchParams({ sourceLocale, targetLocales: targetLocales.join(',') });
  const path = `/api/v1/projects/${project}/translate/engines?${query}`;
  return requestWithRetries(client, { method: 'GET', path }, engineListSchema);
}

export function estimateBatch({ client, project }: Remote, batch: BatchRequest): Promise<Estimate> {
  const path = `/api/v1/projects/${project}/translate/estimate`;
  return requestWithRetries(client, { method: 'POST', path, body: JSON.stringify(batch) }, estimateSchema);
}

/** The server keeps what it has charged for, so a batch may arrive twice. */
export async function translateBatch(
  { client, project }: Remote,
  batch: BatchRequest,
): Promise<{ results: BatchResult[]; credits: number }> {
  const path = `/api/v1/projects/${project}/translate`;
  const http = {
    method: 'POST',
    path,
    body: JSON.stringify(batch),
    timeoutMs: TRANSLATE_TIMEOUT_MS,
  } as const;
  const schema = translateResponseSchema.refine(
    (it) => it.status !== 'done' || it.results.length === batch.items.length,
  );
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const reply = await requestWithRetries(client, http, schema);
    if (reply.status === 'done') return reply;
  }
  throw new CliError(
    'engine_failed',
    `${client.server} did not finish a batch.`,
    "Check the engine in the server's log.",
  );
}

export function reviewText({ client, project }: Remote, text: TextToReview): Promise<ReviewResponse> {
  const body = JSON.stringify({ ...text, project });
  const headers = { [IDEMPOTENCY_HEADER]: randomUUID() };
  return requestWithRetries(
    client,
    { method: 'POST', path: REVIEW_PATH, headers, body, timeoutMs: REVIEW_TIMEOUT_MS },
    reviewResponseSchema,
  );
}
