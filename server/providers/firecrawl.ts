import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { CrawlError, problemOf } from '../crawler/CrawlError.ts';
import { CRAWL_LIMITS, type CrawlLimits } from '../crawler/limits.ts';
import type { CrawlProblem, CrawlReason, FirecrawlSettings } from '../crawler/types.ts';
import type { AllowedHost } from '../network/allowedHosts.ts';
import { guardedRequest } from '../network/guardedRequest.ts';
import { hostOf } from '../network/mayConnect.ts';
import { isPrivateAddressError } from '../network/requireAllowedUrl.ts';
import { retryAfterMs } from '../network/retryAfterMs.ts';

const documentSchema = z.object({
  rawHtml: z.string().nullish(),
  metadata: z
    .object({
      url: z.string().nullish(),
      sourceURL: z.string().nullish(),
      statusCode: z.number().nullish(),
      contentType: z.string().nullish(),
    })
    .catch({}),
});
const batchSchema = z.object({
  status: z.enum(['scraping', 'completed', 'failed', 'cancelled']),
  total: z.number(),
  next: z.string().nullish(),
  data: z.array(documentSchema.catch({ metadata: {} })),
});
const errorsSchema = z.object({
  errors: z.array(z.object({ url: z.string(), error: z.string() })),
  robotsBlocked: z.array(z.string()),
});

export type FirecrawlDocument = z.infer<typeof documentSchema>;

interface Firecrawl {
  start: (url: URL, limit: number) => Promise<string>;
  status: (id: string, next?: string) => Promise<z.infer<typeof batchSchema>>;
  /** The pages that Firecrawl could not or might not read. Empty if it does not say. */
  problems: (id: string) => Promise<CrawlProblem[]>;
  /** Tries once, briefly, even after the signal has aborted. */
  cancel: (id: string) => Promise<void>;
  ping: () => Promise<void>;
}

/** The part of axios's adapter contract that the SDK uses. */
interface SdkRequest {
  method: string;
  url: string;
  data?: string;
  headers: { toJSON: (asStrings: true) => Record<string, string> };
}
type Adapter = (request: SdkRequest) => Promise<{ status: number; data: string; headers: object }>;

const MAX_BYTES = 32 * 1024 * 1024;
const CANCEL_MILLISECONDS = 2000;
const RETRIED = new Set([408, 429, 500, 502, 503, 504]);
const REASONS: Record<number, CrawlReason> = {
  401: 'firecrawl_key',
  402: 'firecrawl_credits',
  429: 'firecrawl_rate_limited',
};

/** Sends the SDK's requests through the guard, to the configured address alone, and follows no redirect. */
function guardedAdapter(
  allowed: readonly AllowedHost[],
  address: string,
  signal: AbortSignal,
  limits: CrawlLimits,
  retries: number,
): Adapter {
  return async ({ method, url: path, data, headers }) => {
    const url = new URL(address + path);
    const isCancel = method === 'delete';
    for (let attempt = 0; ; attempt++) {
      const timeout = AbortSignal.timeout(isCancel ? CANCEL_MILLISECONDS : 6 * limits.requestMs);
      const answer = await guardedRequest(url, allowed, {
        method: method.toUpperCase(),
        headers: headers.toJSON(true),
        body: data,
        signal: isCancel ? timeout : AbortSignal.any([signal, timeout]),
        maxBytes: MAX_BYTES,
      }).catch((error: NodeJS.ErrnoException) => {
        if (isPrivateAddressError(error)) throw new CrawlError('private_address', address, url.host);
        return timeout.aborted ? 'ETIMEDOUT' : (error.code ?? '');
      });
      const isLost = typeof answer === 'string' || !answer.isComplete;
      // A start whose answer was lost may have begun a crawl, and a second would be paid for too.
      const isRetried = isLost ? method === 'get' : !isCancel && RETRIED.has(answer.status);
      const wait =
        (isLost ? undefined : retryAfterMs(answer.headers['retry-after'])) ?? limits.retryMs * 2 ** attempt;
      if (isRetried && attempt < retries && wait <= limits.longestRetryMs)
        await sleep(wait, undefined, { signal });
      else if (isLost)
        throw new CrawlError(
          'firecrawl_unreachable',
          address,
          typeof answer === 'string' ? answer : 'ECONNRESET',
        );
      else return { status: answer.status, data: answer.body.toString(), headers: {} };
    }
  };
}

export async function connectFirecrawl(
  allowed: readonly AllowedHost[],
  { url, apiKey = '', owner }: FirecrawlSettings,
  signal: AbortSignal,
  limits: CrawlLimits,
  retries = 3,
): Promise<Firecrawl> {
  const { FirecrawlClient } = await import('@mendable/firecrawl-js');
  const address = url.replace(/\/(v[12]\/?)?$/, '');
  // With no key at all, the SDK would send the operator's FIRECRAWL_API_KEY to an organization's address.
  const client = new FirecrawlClient({ apiKey, apiUrl: address, maxRetries: 1 });
  // The SDK has no option for its transport. Should these fields move, this throws before any request.
  const { http } = client as unknown as { http: { instance: { defaults: { adapter: Adapter } } } };
  const reachable = owner === 'operator' ? [{ name: hostOf(new URL(address)) }] : allowed;
  http.instance.defaults.adapter = guardedAdapter(reachable, address, signal, limits, retries);

  async function call<T>(request: Promise<unknown>, schema: z.ZodType<T>): Promise<T> {
    try {
      return schema.parse(await request);
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof CrawlError) throw error;
      const { status, message } = error as Error & { status?: number };
      const detail = status ? `${status}: ${apiKey ? message.replaceAll(apiKey, '…') : message}` : '';
      throw new CrawlError(REASONS[status ?? 0] ?? 'firecrawl_failed', address, detail);
    }
  }

  return {
    async start(site, limit) {
      const request = client.startCrawl(site.href, {
        limit,
        crawlEntireDomain: true,
        // Navigation counts, and a re-crawl is after what changed, which a cached page would hide.
        scrapeOptions: { formats: ['rawHtml'], onlyMainContent: false, maxAge: 0 },
      });
      return (await call(request, z.object({ id: z.string().regex(/^[\w-]+$/) }))).id;
    },
    // The SDK's own paging takes a failure for the last page. Of `next`, only the cursor is trusted.
    status: (id, next = '') =>
      call(
        client.getCrawlStatus(id + (URL.parse(next, address)?.search ?? ''), { autoPaginate: false }),
        batchSchema,
      ),
    async problems(id) {
      const listed = await call(client.getCrawlErrors(id), errorsSchema).catch(
        (error: unknown) => void problemOf(error),
      );
      return [
        ...(listed?.errors ?? []).map((failed) => new CrawlError('unreachable', failed.url, failed.error)),
        ...(listed?.robotsBlocked ?? []).map((blocked) => new CrawlError('robots_disallowed', blocked)),
      ].map(problemOf);
    },
    cancel: (id) =>
      client.cancelCrawl(id).then(
        () => undefined,
        () => undefined,
      ),
    ping: async () => void (await call(client.getActiveCrawls(), z.unknown())),
  };
}

/** Checks the address and the key, at no cost in credits. Gives what is wrong, or nothing. */
export async function testFirecrawl(
  allowed: readonly AllowedHost[],
  settings: FirecrawlSettings,
  signal: AbortSignal = AbortSignal.timeout(CRAWL_LIMITS.requestMs),
): Promise<CrawlProblem | undefined> {
  try {
    await (await connectFirecrawl(allowed, settings, signal, CRAWL_LIMITS, 0)).ping();
    return undefined;
  } catch (error) {
    return signal.aborted
      ? { reason: 'firecrawl_unreachable', url: settings.url, detail: 'ETIMEDOUT' }
      : problemOf(error);
  }
}
