import { revalidatePath, revalidateTag } from 'next/cache';
import { CACHE_TAG } from './cacheTag.ts';
import { verifyWebhook } from './verifyWebhook.ts';

const MAX_BODY_BYTES = 256 * 1024;
/** These change nothing that is live, and each save in the editor would empty the app's cache. */
const UNPUBLISHED_EVENTS = /^(?:alert\.|keys\.|language\.|translations\.updated$)/;

export interface WebhookPayload {
  id?: string;
  webhookConfigId?: string;
  /** `translations.published` or `translations.rolled_back`, unless the endpoint takes more. */
  eventType: string;
  timestamp: number;
  data: {
    org: string;
    project: string;
    languages: string[];
    release?: number;
    publishedAt?: string;
    keysCount?: number;
  };
}

export interface RevalidateHandlerOptions {
  /** The endpoint's signing secret. Without one, every request is refused. */
  secret: string | undefined;
  /** Layouts whose pages are all rendered anew. The default is the whole app. */
  revalidatePaths?: string[];
  /** Your own tags. The messages' tag is always revalidated. */
  revalidateTags?: string[];
  /** How far a signed timestamp may be from this server's clock. The default is 300. */
  toleranceSeconds?: number;
  onRevalidate?: (payload: WebhookPayload) => unknown;
}

const refuse = (status: number, code: string, message: string): Response =>
  Response.json({ error: { code, message } }, { status });

/** Gives nothing if the body is too large. Anyone can send one, as it is read before its signature. */
async function readBody(request: Request): Promise<string | undefined> {
  const reader = request.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > MAX_BODY_BYTES) return undefined;
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

function parsePayload(body: string): WebhookPayload | undefined {
  try {
    const payload = JSON.parse(body);
    return typeof payload.eventType === 'string' ? payload : undefined;
  } catch {
    return undefined;
  }
}

/** A `POST` route handler for the publish webhook. The next visit to each page shows the new release. */
export function createRevalidateHandler({
  secret,
  revalidatePaths: paths = ['/'],
  revalidateTags = [],
  toleranceSeconds,
  onRevalidate,
}: RevalidateHandlerOptions): (request: Request) => Promise<Response> {
  const tags = [...new Set([CACHE_TAG, ...revalidateTags])];

  return async (request) => {
    if (!secret) return refuse(500, 'no_secret', "Give createRevalidateHandler the webhook's secret.");
    const body = await readBody(request);
    if (body === undefined) return refuse(413, 'too_large', `The limit is ${MAX_BODY_BYTES} bytes.`);

    const verdict = await verifyWebhook({ headers: request.headers, body }, { secret, toleranceSeconds });
    if (verdict === 'invalid')
      return refuse(401, 'invalid_signature', "The signature does not match this app's webhook secret.");
    if (verdict === 'expired')
      return refuse(401, 'expired_signature', 'The timestamp is out of tolerance. Check both clocks.');
    const payload = parsePayload(body);
    if (!payload) return refuse(400, 'invalid_payload', 'The body must be JSON with an eventType.');
    if (UNPUBLISHED_EVENTS.test(payload.eventType))
      return Response.json({ revalidated: false, paths: [], tags: [] });

    // With any other profile, a text that was rolled back would be served once more.
    for (const tag of tags) revalidateTag(tag, { expire: 0 });
    for (const path of paths) revalidatePath(path, 'layout');
    await onRevalidate?.(payload);
    return Response.json({ revalidated: true, paths, tags });
  };
}
