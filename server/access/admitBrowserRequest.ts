import { AppError } from '../errors.ts';
import type { Config } from '../process/config.ts';
import { readBytes } from '../rest/readJsonBody.ts';
import { trustedOrigins } from './origins.ts';

/** For handlers that trust cookies: refuses a write from another site, and a body past the limit. */
export async function admitBrowserRequest(
  config: Config,
  request: Request,
  maxBytes?: number,
): Promise<Request> {
  const { url, method, headers } = request;
  if (method === 'GET' || method === 'HEAD') return request;
  const origin = headers.get('origin');
  if (origin !== null && !trustedOrigins(config, headers).includes(origin)) {
    throw new AppError('forbidden', 'This request came from another site. Behind a proxy, set LOCALENS_URL.');
  }
  const body = await readBytes(request, maxBytes);
  return new Request(url, { method, headers, body: body.length > 0 ? body : null });
}
