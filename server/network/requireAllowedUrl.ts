import { isIP } from 'node:net';
import { AppError } from '../errors.ts';
import type { AllowedHost } from './allowedHosts.ts';
import { hostOf, mayConnect } from './mayConnect.ts';

export function privateAddressError(url: URL): AppError {
  return new AppError(
    'private_address',
    `${url.host} is a private or local address. Use a public one, or ask the operator to add it to LOCALENS_ALLOW_HOSTS.`,
  );
}

/** For a form: refuses at once what needs no DNS to tell. It does not replace `guardedRequest`. */
export function requireAllowedUrl(url: URL, allowed: readonly AllowedHost[]): void {
  const host = hostOf(url);
  const addresses = host === 'localhost' ? ['127.0.0.1', '::1'] : [host];
  if (addresses.every((address) => isIP(address) && !mayConnect(url, address, allowed)))
    throw privateAddressError(url);
}

/** Whether the guard threw this. It goes by the reason, as Next.js bundles its own copy of each class. */
export function isPrivateAddressError(error: unknown): boolean {
  return error instanceof Error && 'reason' in error && error.reason === 'private_address';
}
