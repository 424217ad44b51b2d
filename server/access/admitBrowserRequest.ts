import { AppError } from '../errors.ts';
import { refuseOversizedJson } from '../limits/refuseOversizedJson.ts';
import type { Config } from '../process/config.ts';
import { readBytes } from '../rest/readJsonBody.ts';
import { trustedOrigins } from './origins.ts';

function isFromOtherSite(config: Config, headers: Headers): boolean {
  const origin = headers.get('origin');
  if (origin !== null) return !trustedOrigins(config, headers).includes(origin);
  // A link or an image sends no origin. A sibling subdomain, or another port, is "same-site" and gets our cookies.
  return ['cross-site', 'same-site'].includes(headers.get('sec-fetch-site') ?? '');
}

/**
 * For handlers that trust cookies: refuses a request from another site, and input past the limits.
 * A GET counts too, as looking at a device code claims it.
 */
export async function admitBrowserRequest(
  config: Config,
  request: Request,
  maxBytes?: number,
): Promise<Request> {
  const { url, method, headers } = request;
  if (isFromOtherSite(config, headers)) {
    throw new AppError(
      'wrong_origin',
      'This request came from another site. Behind a proxy, set LOCALENS_URL.',
    );
  }
  const body = await readBytes(request, maxBytes);
  // Only the punctuation matters, and Latin-1 is the fastest to decode.
  refuseOversizedJson(body.toString('latin1'));
  return new Request(url, { method, headers, body: body.length > 0 ? body : null });
}
