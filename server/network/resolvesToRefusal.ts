import type { AllowedHost } from './allowedHosts.ts';
import { guardedLookup } from './guardedLookup.ts';
import { hostOf } from './mayConnect.ts';
import { isPrivateAddressError } from './requireAllowedUrl.ts';

/** Whether the guard would refuse an address that this process does not connect to itself. */
export function resolvesToRefusal(url: URL, allowed: readonly AllowedHost[]): Promise<boolean> {
  return new Promise((resolve) => {
    guardedLookup(url, allowed)(hostOf(url), {}, (error) => resolve(isPrivateAddressError(error)));
  });
}
