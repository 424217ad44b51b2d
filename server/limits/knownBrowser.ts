import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { parseCookies } from 'better-auth/cookies';
import { cookiePrefixOf } from '../access/cookiePrefixOf.ts';
import type { CoreServices } from '../services.ts';

type Signer = Pick<CoreServices, 'config' | 'secret'>;

const YEAR_SECONDS = 365 * 24 * 60 * 60;

const cookieName = ({ config }: Signer): string => `${cookiePrefixOf(config)}.known_browser`;

function sign({ secret }: Signer, email: string, id: string): string {
  return `${id}.${createHmac('sha256', secret).update(`known-browser\n${id}\n${email}`).digest('base64url')}`;
}

/** A `Set-Cookie` value for a browser that knew the password. It lets nobody in: it earns guesses of its own. */
export function knownBrowserCookie(services: Signer, email: string): string {
  const value = sign(services, email, randomBytes(12).toString('base64url'));
  const secure = services.config.publicUrl.startsWith('https:') ? '; Secure' : '';
  return `${cookieName(services)}=${value}; Path=/api/auth; Max-Age=${YEAR_SECONDS}; HttpOnly; SameSite=Strict${secure}`;
}

/** An id of the browser, if it has signed in to this account before. */
export function knownBrowser(services: Signer, email: string, headers: Headers): string | undefined {
  const value = parseCookies(headers.get('cookie') ?? '').get(cookieName(services)) ?? '';
  const [id = ''] = value.split('.');
  const given = Buffer.from(value);
  const expected = Buffer.from(sign(services, email, id));
  return given.length === expected.length && timingSafeEqual(given, expected) ? id : undefined;
}
