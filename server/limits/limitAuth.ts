import { z } from 'zod';
import { authenticateSession } from '../access/authenticate.ts';
import { AppError } from '../errors.ts';
import { readJsonBody } from '../rest/readJsonBody.ts';
import type { Services } from '../services.ts';
import { knownBrowser, knownBrowserCookie } from './knownBrowser.ts';
import { limitGuess } from './limitGuess.ts';
import { networkOf } from './networkOf.ts';
import { type Allowance, spend } from './spend.ts';

interface Plan {
  /** Counted always. */
  requests: Allowance[];
  /** Counted if the answer is a refusal. */
  guesses?: Allowance[];
  /** The account that the browser is known to, if it succeeds. */
  email?: string;
}

/** No other spelling of a path may reach better-auth, as it would pass the limits below. */
const PLAIN_PATH = /^\/api\/auth((?:\/[\w-]+)+)$/;

const withEmail = z.object({ email: z.string().trim().toLowerCase() }).catch({ email: '' });

/** Only from JSON, so that better-auth cannot read another address out of the same bytes. */
async function emailIn(request: Request): Promise<string> {
  request.headers.set('content-type', 'application/json');
  return withEmail.parse((await readJsonBody(request.clone())).json).email;
}

async function planFor(services: Services, request: Request, path: string): Promise<Plan> {
  const address = networkOf(request.headers);
  const anonymous: Allowance = ['anonymous', address];
  const guessByAddress: Allowance = ['guess-by-address', address];
  switch (path) {
    case '/sign-in/email': {
      const email = await emailIn(request);
      const browser = knownBrowser(services, email, request.headers);
      // Strangers can use up none of this, not even from the same address.
      if (browser)
        return { requests: [['anonymous', email]], guesses: [['guess-by-client', browser]], email };
      const byClient: Allowance = ['guess-by-client', `${address} ${email}`];
      return {
        requests: [anonymous],
        guesses: [guessByAddress, byClient, ['guess-by-account', email]],
        email,
      };
    }
    case '/sign-up/email':
      return { requests: [['sign-up', address]], email: await emailIn(request) };
    case '/request-password-reset': {
      const byAccount: Allowance = ['reset-by-account', await emailIn(request)];
      return { requests: [['reset-by-address', address], byAccount] };
    }
    case '/change-password':
    case '/verify-password': {
      const actor = await authenticateSession(services, request.headers);
      const guesses: Allowance[] = actor.kind === 'user' ? [['guess-by-client', actor.user.id]] : [];
      return { requests: [anonymous], guesses };
    }
    case '/device/code':
      return { requests: [['device-code', address]] };
    case '/device':
    case '/device/approve':
    case '/device/deny':
    case '/reset-password':
      return { requests: [anonymous], guesses: [guessByAddress] };
    default:
      return { requests: [anonymous] };
  }
}

/** Passes a request on to better-auth, within the rates of its route. */
export async function limitAuth(services: Services, request: Request): Promise<Response> {
  const path = PLAIN_PATH.exec(new URL(request.url).pathname)?.[1];
  if (path === undefined) throw new AppError('not_found', 'There is no such route.');
  const { requests, guesses = [], email } = await planFor(services, request, path);
  for (const allowance of requests) await spend(services, allowance);
  const response = await limitGuess(services, guesses, {
    check: () => services.auth.handler(request),
    isWrong: ({ status }) => status >= 400 && status < 500,
  });
  if (email && response.ok) response.headers.append('set-cookie', knownBrowserCookie(services, email));
  return response;
}
