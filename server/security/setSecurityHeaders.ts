import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Config } from '../process/config.ts';
import { NONCE_HEADER } from './nonceHeader.ts';
import { API_POLICY, FILE_POLICY, pagePolicy } from './policies.ts';

const POLICY_HEADER = 'content-security-policy';
const YEAR_SECONDS = 365 * 24 * 60 * 60;

const COMMON_HEADERS = new Map([
  ['x-content-type-options', 'nosniff'],
  ['x-frame-options', 'DENY'],
  // Never the path: those of invitations, password resets and unsubscribe links are secrets.
  ['referrer-policy', 'strict-origin'],
  ['permissions-policy', 'camera=(), microphone=(), geolocation=(), payment=(), usb=()'],
]);

function choosePolicy(request: IncomingMessage): string {
  const path = request.url ?? '';
  if (path.startsWith('/api/')) return API_POLICY;
  if (path.startsWith('/downloads/') || path.startsWith('/_next/static/')) return FILE_POLICY;
  const nonce = randomBytes(16).toString('base64');
  request.headers[NONCE_HEADER] = nonce;
  return pagePolicy(nonce, { isDevelopment: process.env.NODE_ENV === 'development' });
}

/** For every answer but the CDN's. Next.js keeps these headers, also over those that a route returns. */
export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  { publicUrl }: Pick<Config, 'publicUrl'>,
): void {
  const policy = choosePolicy(request);
  // Next.js reads the nonce for its own scripts from the request.
  request.headers[POLICY_HEADER] = policy;
  response.setHeaders(COMMON_HEADERS).setHeader(POLICY_HEADER, policy);
  if (!publicUrl.startsWith('https:')) return;
  response.setHeader('strict-transport-security', `max-age=${YEAR_SECONDS}`);
  // Browsers ignore this one over plain HTTP, and complain of it in the console.
  response.setHeader('cross-origin-opener-policy', 'same-origin');
}
