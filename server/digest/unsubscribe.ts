import { eq } from 'drizzle-orm';
import { digestSubscriptions, organizations } from '#db/schema/index.ts';
import { knownLocale } from '#i18n/locales.ts';
import type { CoreServices } from '../services.ts';
import { belongsTo } from './Reader.ts';
import { readerOfToken } from './unsubscribeToken.ts';

export type UnsubscribeState =
  | { status: 'subscribed'; organization: string }
  | { status: 'unsubscribed' | 'invalid' };

/** Changes nothing, as mail scanners open every link. */
export async function readUnsubscribeState(
  { db, secret }: CoreServices,
  token: string,
): Promise<UnsubscribeState> {
  const reader = readerOfToken(secret, token);
  if (!reader) return { status: 'invalid' };
  const [subscription] = await db
    .select({ organization: organizations.name })
    .from(digestSubscriptions)
    .innerJoin(organizations, eq(organizations.id, digestSubscriptions.organizationId))
    .where(belongsTo(digestSubscriptions, reader));
  return subscription ? { status: 'subscribed', ...subscription } : { status: 'unsubscribed' };
}

function redirectToPage(prefix: string, token: string): Response {
  const location = `${prefix}/unsubscribe/${encodeURIComponent(token)}`;
  return new Response(null, { status: 303, headers: { location } });
}

/** The address in `List-Unsubscribe`. The token is all the proof, so it reads no cookie. */
export async function handleUnsubscribe(
  { db, secret }: CoreServices,
  request: Request,
  token: string,
): Promise<Response> {
  // A mail program without one-click opens the address in a browser.
  if (request.method !== 'POST') return redirectToPage('', token);
  const reader = readerOfToken(secret, token);
  if (reader) await db.delete(digestSubscriptions).where(belongsTo(digestSubscriptions, reader));

  // Only our own page's form is sent back: RFC 8058 forbids redirecting a one-click request.
  const locale = knownLocale(new URL(request.url).searchParams.get('page'));
  if (locale) return redirectToPage(`/${locale}`, token);
  if (reader) return Response.json({ unsubscribed: true });
  const message = 'This link is not valid. Turn the digest off on your account page.';
  return Response.json({ error: { code: 'not_found', message } }, { status: 404 });
}
