import type { Config } from '../process/config.ts';

/** Cookies ignore ports, so two instances on one machine need different names. */
export function cookiePrefixOf({ hasPublicUrl, port }: Config): string {
  return hasPublicUrl ? 'localens' : `localens-${port}`;
}
