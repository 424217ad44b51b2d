import { z } from 'zod';
import { failureOf, reasonOfStatus, type ServiceFailure } from '../connections/failure.ts';
import type { Connection } from '../connections/findConnection.ts';
import { explainError } from '../models/explainError.ts';
import { guardedFetch } from '../network/guardedFetch.ts';

const MAX_RESPONSE_BYTES = 1024 * 1024;
const LIST_TIMEOUT_MILLISECONDS = 10_000;
const TRANSLATE_TIMEOUT_MILLISECONDS = 60_000;

type Answer<Value> = { value: Value; failure?: undefined } | { failure: ServiceFailure };

const code = z.string().regex(/^\w{2,40}$/);
const pairsSchema = z
  .object({ responseData: z.array(z.object({ sourceLanguage: code, targetLanguage: code })) })
  .transform(({ responseData }) => responseData.map((it) => `${it.sourceLanguage}-${it.targetLanguage}`));
const translationSchema = z
  .object({ responseData: z.object({ translatedText: z.string() }) })
  .transform(({ responseData }) => responseData.translatedText);

/** Rejects only when `signal` aborts. */
async function ask<Value>(
  { settings: { url }, apiKey, guard }: Connection<'apertium'>,
  request: {
    path: string;
    fields?: Record<string, string>;
    milliseconds: number;
    signal?: AbortSignal | undefined;
  },
  schema: z.ZodType<Value>,
): Promise<Answer<Value>> {
  const { path, fields, milliseconds, signal } = request;
  const timeout = AbortSignal.timeout(milliseconds);
  try {
    const response = await (guard ? guardedFetch(guard, MAX_RESPONSE_BYTES) : fetch)(`${url}/${path}`, {
      method: 'POST',
      body: new URLSearchParams({ ...fields, ...(apiKey && { key: apiKey }) }),
      redirect: 'manual',
      signal: AbortSignal.any(signal ? [signal, timeout] : [timeout]),
    });
    const body = await response.text();
    if (!response.ok)
      return { failure: failureOf(reasonOfStatus(response.status), `HTTP ${response.status}`) };
    return { value: schema.parse(JSON.parse(body)) };
  } catch (error) {
    signal?.throwIfAborted();
    if (timeout.aborted) return { failure: failureOf('timeout') };
    if (error instanceof SyntaxError || error instanceof z.ZodError)
      return { failure: failureOf('wrong_service') };
    return { failure: explainError(error, apiKey).failure };
  }
}

/** As the command names them: `eng-spa`. */
export function listApyPairs(connection: Connection<'apertium'>): Promise<Answer<string[]>> {
  return ask(connection, { path: 'listPairs', milliseconds: LIST_TIMEOUT_MILLISECONDS }, pairsSchema);
}

export function translateWithApy(
  connection: Connection<'apertium'>,
  { pair, html, signal }: { pair: string; html: string; signal: AbortSignal | undefined },
): Promise<Answer<string>> {
  const fields = { langpair: pair.replace('-', '|'), q: html, markUnknown: 'no' };
  const request = { path: 'translate', fields, milliseconds: TRANSLATE_TIMEOUT_MILLISECONDS, signal };
  return ask(connection, request, translationSchema);
}
