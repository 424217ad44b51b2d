import { AppError } from '../errors.ts';
import type { AllowedHost } from '../network/allowedHosts.ts';
import { requireAllowedUrl } from '../network/requireAllowedUrl.ts';
import { repositoryWebUrl } from '../repositories/repositoryWebUrl.ts';
import type { Source } from './findSource.ts';

// People leave the scheme out when they type an address.
const BARE_HOST = /^(?:localhost|[\p{L}\d-]+(?:\.[\p{L}\d-]+)+)(?::\d+)?(?:[/?#]|$)/iu;

/** The address to store for what someone typed. A repository's SSH address stands for its HTTPS one. */
export function sourceUrl(kind: Source['kind'], typed: string, allowed: readonly AllowedHost[]): string {
  const address = BARE_HOST.test(typed) ? `https://${typed}` : typed;
  const mayBeSsh = kind === 'repository' && !/^https?:/i.test(address);
  const url = URL.parse((mayBeSsh && repositoryWebUrl(address)) || address);
  // Bitbucket and Azure DevOps put the user's name into the clone address that they offer.
  if (url && kind === 'repository' && !url.password) url.username = '';
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.username || url.password) {
    throw new AppError(
      'invalid_url',
      'Enter an address that starts with https:// or http://, without a user name or password.',
    );
  }
  requireAllowedUrl(url, allowed);
  // In some apps, the fragment is the route.
  if (kind === 'repository' || !/^#!?\//.test(url.hash)) url.hash = '';
  return url.href;
}
