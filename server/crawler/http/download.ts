import type { IncomingHttpHeaders } from 'node:http';
import type { AllowedHost } from '../../network/allowedHosts.ts';
import { guardedRequest } from '../../network/guardedRequest.ts';
import { isPrivateAddressError } from '../../network/requireAllowedUrl.ts';
import { CrawlError, tooLarge } from '../CrawlError.ts';
import { inflate } from './inflate.ts';

/** The name that robots.txt and robots tags know us by. */
export const PRODUCT_TOKEN = 'localens';
export const USER_AGENT = 'Mozilla/5.0 (compatible; Localens/1.0; glossary crawler)';

export interface Download {
  url: URL;
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** Why the body is only a start. */
  cutShort: CrawlError | undefined;
}

interface DownloadOptions {
  allowedHosts: readonly AllowedHost[];
  signal: AbortSignal;
  timeoutMs: number;
  maxBytes: number;
  language?: string;
}

function explain(error: unknown, url: URL): CrawlError {
  if (isPrivateAddressError(error)) return new CrawlError('private_address', url, url.host);
  const code = (error as NodeJS.ErrnoException).code ?? '';
  return new CrawlError(
    /CERT|SSL|TLS|SIGNATURE|EPROTO/.test(code) ? 'certificate' : 'unreachable',
    url,
    code,
  );
}

/** One guarded GET, inflated. */
export async function download(
  url: URL,
  { allowedHosts, signal, timeoutMs, maxBytes, language }: DownloadOptions,
): Promise<Download> {
  const timeout = AbortSignal.timeout(timeoutMs);
  const timedOut = (): CrawlError => new CrawlError('timeout', url, `${timeoutMs / 1000} s`);
  const response = await guardedRequest(url, allowedHosts, {
    method: 'GET',
    headers: {
      'user-agent': USER_AGENT,
      accept: 'text/html,application/xhtml+xml,*/*;q=0.5',
      'accept-encoding': 'gzip, br',
      ...(language && { 'accept-language': language }),
    },
    signal: AbortSignal.any([signal, timeout]),
    maxBytes,
  }).catch((error: unknown) => {
    signal.throwIfAborted();
    throw timeout.aborted ? timedOut() : explain(error, url);
  });
  signal.throwIfAborted();

  const { status, headers, isComplete } = response;
  const { body, ending } = await inflate(response.body, headers['content-encoding'], maxBytes);
  function whyShort(): CrawlError | undefined {
    if (ending === 'too_large' || (!isComplete && response.body.length === maxBytes))
      return tooLarge(url, maxBytes);
    if (!isComplete) return timeout.aborted ? timedOut() : new CrawlError('unreachable', url, 'ECONNRESET');
    return ending === 'damaged' ? new CrawlError('unreachable', url, 'Z_DATA_ERROR') : undefined;
  }
  return { url, status, headers, body, cutShort: whyShort() };
}
