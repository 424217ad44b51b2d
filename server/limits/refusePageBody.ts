import type { IncomingMessage, ServerResponse } from 'node:http';
import { sendJson } from '../process/sendJson.ts';

/** Room for a form that is sent before its scripts have loaded. */
const MAX_PAGE_BODY_BYTES = 64 * 1024;

/** Next.js would read any body that is sent to a page, and keep megabytes of it. Returns whether it refused. */
export function refusePageBody({ url = '', headers }: IncomingMessage, response: ServerResponse): boolean {
  if (url.startsWith('/api/')) return false;
  const length = headers['transfer-encoding'] ? Infinity : Number(headers['content-length'] ?? 0);
  if (length <= MAX_PAGE_BODY_BYTES) return false;
  const error = { code: 'payload_too_large', message: 'A page takes no upload. The API is under /api/v1.' };
  sendJson(response, 413, { error });
  return true;
}
