import { symmetricDecrypt, symmetricEncrypt } from 'better-auth/crypto';
import type { CoreServices } from '../services.ts';
import type { Endpoint } from './findEndpoint.ts';

const SHOWN_CHARACTERS = 4;
const LONG_TOKEN = 20;
const SHORTEST_TOKEN = 8;

const tokenOf = ({ pathname }: URL): string => pathname.split('/').findLast(Boolean) ?? '';

/** Whoever has the address can post to the channel, so it is kept as a secret, beside a form to show. */
export async function sealSlackAddress(
  { secret: key }: CoreServices,
  url: URL,
): Promise<Pick<Endpoint, 'url' | 'secret'>> {
  const token = tokenOf(url);
  return {
    url: `${url.origin}/…${token.length >= LONG_TOKEN ? token.slice(-SHOWN_CHARACTERS) : ''}`,
    secret: await symmetricEncrypt({ key, data: url.href }),
  };
}

/** The address, and the parts of it that an answer might quote, longest first. */
export async function openSlackAddress(
  { secret: key }: CoreServices,
  endpoint: Endpoint,
): Promise<{ url: URL; secrets: string[] }> {
  const url = new URL(await symmetricDecrypt({ key, data: endpoint.secret }));
  const parts = [url.pathname, tokenOf(url), ...url.searchParams.values()];
  return { url, secrets: [url.href, ...parts.filter(({ length }) => length >= SHORTEST_TOKEN)] };
}
