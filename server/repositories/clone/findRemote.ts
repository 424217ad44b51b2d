import type { AllowedHost } from '../../network/allowedHosts.ts';
import { guardedRequest, type GuardedResponse } from '../../network/guardedRequest.ts';
import { isPrivateAddressError } from '../../network/requireAllowedUrl.ts';
import { RepositoryError } from '../RepositoryError.ts';

export interface Remote {
  url: string;
  /** The header's value, if the repository is private. */
  authorization: string | undefined;
}

const ADVERTISEMENT = '/info/refs?service=git-upload-pack';
const MAX_REDIRECTS = 5;
const DENIALS = new Set([401, 403, 404]);
/** Other hosts take any name with a token, or GitLab's. */
const TOKEN_USERS = new Map([
  ['github.com', 'x-access-token'],
  ['bitbucket.org', 'x-token-auth'],
]);

function authorizationFor({ hostname }: URL, token: string): string {
  const pair = token.includes(':') ? token : `${TOKEN_USERS.get(hostname) ?? 'oauth2'}:${token}`;
  return `Basic ${Buffer.from(pair).toString('base64')}`;
}

/** The same scheme, host and port, or a move from http to https. */
function isSameServer(given: URL, url: URL): boolean {
  return url.origin === given.origin || (url.protocol === 'https:' && url.host === given.host);
}

/**
 * Finds where a repository is served, and whether it takes the token. Git is then told to follow no
 * redirect, because it would take the token along to another host.
 */
export async function findRemote(
  given: URL,
  token: string | undefined,
  { allowedHosts, signal }: { allowedHosts: readonly AllowedHost[]; signal: AbortSignal },
): Promise<Remote> {
  async function ask(url: URL, authorization?: string): Promise<GuardedResponse> {
    const headers = {
      // Some hosts answer only a git.
      'user-agent': 'git/2 (Localens)',
      'git-protocol': 'version=2',
      ...(authorization && { authorization }),
    };
    try {
      return await guardedRequest(url, allowedHosts, { method: 'GET', headers, signal, maxBytes: 0 });
    } catch (error) {
      if (isPrivateAddressError(error)) throw new RepositoryError('private_address', url.host);
      throw new RepositoryError('unreachable', `${url.host}: ${Object(error).code ?? 'no answer'}`);
    }
  }

  let url = new URL(given.href.replace(/\/$/, '') + ADVERTISEMENT);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    let response = await ask(url);
    const isOwn = isSameServer(given, url);
    const authorization =
      token && isOwn && DENIALS.has(response.status) ? authorizationFor(url, token) : undefined;
    if (authorization) response = await ask(url, authorization);
    const { status, headers } = response;

    if (status >= 300 && status < 400) {
      const next = URL.parse(headers.location ?? '', url.href);
      // Anything else is a page, such as one to sign in.
      if (!next || !/^https?:$/.test(next.protocol) || !next.pathname.endsWith('/info/refs'))
        throw new RepositoryError('not_found');
      url = new URL(next.origin + next.pathname.replace(/\/info\/refs$/, ADVERTISEMENT));
    } else if (status === 200 && headers['content-type']?.startsWith('application/x-git-upload-pack')) {
      return { url: url.href.slice(0, -ADVERTISEMENT.length), authorization };
    } else if (authorization && (status === 401 || status === 403)) {
      throw new RepositoryError('token_refused');
    } else if (status === 429 || status >= 500) {
      throw new RepositoryError('unreachable', `${url.host}: HTTP ${status}`);
    } else {
      throw new RepositoryError('not_found', isOwn ? '' : url.href.slice(0, -ADVERTISEMENT.length));
    }
  }
  throw new RepositoryError('unreachable', `${url.host}: too many redirects`);
}
