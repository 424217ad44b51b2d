import { setTimeout as sleep } from 'node:timers/promises';
import type { AllowedHost } from '../../network/allowedHosts.ts';
import { resolvesToRefusal } from '../../network/resolvesToRefusal.ts';
import { retryAfterMs } from '../../network/retryAfterMs.ts';
import { CrawlError, problemOf } from '../CrawlError.ts';
import type { CrawlLimits } from '../limits.ts';
import { isSameSite, parsePageUrl } from '../pageUrl.ts';
import { type Download, download } from './download.ts';
import { parseRobots, type Robots } from './parseRobots.ts';

interface FetchOptions {
  maxBytes: number;
  language?: string;
  /** Whether a redirect may lead to another site. */
  mayLeave?: boolean;
  /** Ends this fetch before the crawl ends. */
  signal?: AbortSignal;
}

export interface Fetcher {
  /** Follows redirects, asking the guard and robots.txt at each hop, and throws unless the answer is a 2xx. */
  get: (url: URL, options: FetchOptions) => Promise<Download>;
  robotsOf: (url: URL) => Promise<Robots>;
  /** Waits until the site may be asked again. */
  takeTurn: (url: URL) => Promise<void>;
}

const MAX_REDIRECTS = 10;
const MAX_RETRIES = 2;
const ROBOTS_BYTES = 512 * 1024;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

function redirectOf({ status, headers, url }: Download): URL | undefined {
  if (!REDIRECTS.has(status) || !headers.location) return undefined;
  // Node reads headers as Latin-1, and servers send paths as UTF-8.
  const location = Buffer.from(headers.location, 'latin1').toString();
  const target = URL.parse(location, url);
  if (!target || !parsePageUrl(target.href)) throw new CrawlError('redirect_off_site', url, location);
  target.username = '';
  target.password = '';
  return target;
}

export function createFetcher(
  allowedHosts: readonly AllowedHost[],
  limits: CrawlLimits,
  crawlSignal: AbortSignal,
): Fetcher {
  const robotsByOrigin = new Map<string, Promise<Robots>>();
  const paces = new Map<string, { notBefore: number; delayMs: number }>();

  function paceOf({ origin }: URL): { notBefore: number; delayMs: number } {
    const pace = paces.get(origin) ?? { notBefore: 0, delayMs: 0 };
    paces.set(origin, pace);
    return pace;
  }

  async function takeTurn(url: URL, signal = crawlSignal): Promise<void> {
    const pace = paceOf(url);
    while (Date.now() < pace.notBefore)
      await sleep(Math.min(pace.notBefore - Date.now(), limits.crawlMs), undefined, { signal });
    pace.notBefore = Date.now() + pace.delayMs;
  }

  async function ask(
    url: URL,
    { maxBytes, language, signal = crawlSignal }: FetchOptions,
  ): Promise<Download> {
    for (let retries = 0; ; retries++) {
      await takeTurn(url, signal);
      const answer = await download(url, {
        allowedHosts,
        signal,
        timeoutMs: limits.requestMs,
        maxBytes,
        language,
      });
      const asked = retryAfterMs(answer.headers['retry-after']);
      if (answer.status !== 429 && (answer.status !== 503 || asked === undefined)) return answer;
      const wait = asked ?? limits.retryMs * 2 ** retries;
      if (retries === MAX_RETRIES || wait > limits.longestRetryMs)
        throw new CrawlError('rate_limited', url, String(answer.status));
      const pace = paceOf(url);
      pace.notBefore = Math.max(pace.notBefore, Date.now() + wait);
      // A site that had to say so once is asked more slowly from then on.
      pace.delayMs = Math.max(pace.delayMs, limits.retryMs / 2);
    }
  }

  async function follow(start: URL, step: (url: URL) => Promise<Download>): Promise<Download> {
    const visited = new Set<string>();
    for (let url = start; !visited.has(url.href) && visited.size <= MAX_REDIRECTS;) {
      visited.add(url.href);
      const answer = await step(url);
      const target = redirectOf(answer);
      if (!target) return answer;
      url = target;
    }
    throw new CrawlError('redirect_loop', start);
  }

  async function loadRobots(origin: string): Promise<Robots> {
    const url = new URL('/robots.txt', origin);
    const answer = await follow(url, (hop) => ask(hop, { maxBytes: ROBOTS_BYTES })).catch(
      (error: unknown) => {
        // RFC 9309 takes redirects that lead nowhere for a missing file.
        if (problemOf(error).reason.startsWith('redirect_')) return undefined;
        throw error;
      },
    );
    if (answer && answer.status >= 500)
      throw new CrawlError('robots_unavailable', url, String(answer.status));
    if (!answer || answer.status >= 300) return parseRobots(origin, '');
    if (answer.cutShort && answer.cutShort.problem.reason !== 'too_large') throw answer.cutShort;
    const robots = parseRobots(origin, answer.body.toString());
    paceOf(url).delayMs = Math.max(paceOf(url).delayMs, robots.delayMs);
    return robots;
  }

  function robotsOf({ origin }: URL): Promise<Robots> {
    const robots = robotsByOrigin.get(origin) ?? loadRobots(origin);
    robotsByOrigin.set(origin, robots);
    return robots;
  }

  async function get(start: URL, options: FetchOptions): Promise<Download> {
    const answer = await follow(start, async (url) => {
      if (!options.mayLeave && !isSameSite(url, start)) {
        const isPrivate = await resolvesToRefusal(url, allowedHosts);
        throw new CrawlError(
          isPrivate ? 'private_address' : 'redirect_off_site',
          start,
          isPrivate ? url.host : url.href,
        );
      }
      const robots = await robotsOf(url).catch((error: unknown) => {
        const { reason, detail } = problemOf(error);
        throw reason === 'robots_unavailable' ? error : new CrawlError(reason, start, detail);
      });
      if (!robots.allows(url)) throw new CrawlError('robots_disallowed', url);
      return ask(url, options);
    });
    if (answer.status >= 300) throw new CrawlError('http_error', answer.url, String(answer.status));
    return answer;
  }

  return { get, robotsOf, takeTurn };
}
