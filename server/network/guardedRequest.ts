import { type IncomingHttpHeaders, type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { AllowedHost } from './allowedHosts.ts';
import { guardedLookup } from './guardedLookup.ts';
import { requireAllowedUrl } from './requireAllowedUrl.ts';

interface GuardedRequest {
  method: string;
  headers: Record<string, string>;
  body?: string;
  /** Covers everything from DNS to the last byte. */
  signal: AbortSignal;
  /** The rest of a longer response is not read. */
  maxBytes: number;
}

export interface GuardedResponse {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** False if the body was too long, too slow or broken off. */
  isComplete: boolean;
}

async function readStart(response: IncomingMessage, maxBytes: number): Promise<GuardedResponse> {
  const chunks: Buffer[] = [];
  let size = 0;
  let isComplete = true;
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > maxBytes) break;
    }
  } catch {
    isComplete = false;
  }
  return {
    status: response.statusCode ?? 0,
    headers: response.headers,
    body: Buffer.concat(chunks, Math.min(size, maxBytes)),
    isComplete: isComplete && size <= maxBytes,
  };
}

/** The one way to reach an address that a user typed. To follow a redirect, call it again. */
export async function guardedRequest(
  url: URL,
  allowed: readonly AllowedHost[],
  { method, headers, body, signal, maxBytes }: GuardedRequest,
): Promise<GuardedResponse> {
  // Node looks up no IP address.
  requireAllowedUrl(url, allowed);
  const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    // Without an agent, as a pooled socket or a proxy would go around the lookup.
    send(url, { method, headers, signal, agent: false, lookup: guardedLookup(url, allowed) }, resolve)
      .on('error', reject)
      .end(body);
  });
  return readStart(response, maxBytes);
}
