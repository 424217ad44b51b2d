import { randomUUID } from 'node:crypto';
import { createTRPCClient, httpLink } from '@trpc/client';
import { inject } from 'vitest';
import { openClient } from '#db/client.ts';
import { CLIENT_ADDRESS_HEADER } from '../access/clientAddress.ts';
import { handleAuth } from '../accounts/handleAuth.ts';
import { Cleanups } from '../process/cleanups.ts';
import { readConfig } from '../process/config.ts';
import { openServices } from '../process/openServices.ts';
import { handleRest } from '../rest/handleRest.ts';
import { handleTrpc } from '../trpc/handleTrpc.ts';
import type { AppRouter } from '../trpc/router.ts';

export const ORIGIN = 'http://localens.test';
export const PASSWORD = 'a long enough password';

interface Call {
  key?: string;
  body?: unknown;
  headers?: Record<string, string>;
}

export async function createDatabase(template: 'template1' | 'migrated' = 'template1') {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const admin = openClient(inject('postgresUrl'), { max: 1 });
  await admin.unsafe(`create database ${name} template ${template}`);
  await admin.end();
  return new URL(name, inject('postgresUrl')).href;
}

/** The real services and request handlers on a database of their own, without the HTTP socket. */
export async function startTestServer(settings: Record<string, string> = {}) {
  const cleanups = new Cleanups();
  const config = readConfig({
    LOCALENS_URL: ORIGIN,
    LOCALENS_SECRET: randomUUID(),
    LOCALENS_LOG_LEVEL: 'silent',
    DATABASE_URL: await createDatabase('migrated'),
    ...settings,
  });
  const services = await openServices(config, cleanups);
  let visitors = 0;

  async function send(method: string, path: string, { key, body, headers }: Call = {}) {
    const request = new Request(ORIGIN + path, {
      method,
      headers: {
        'content-type': 'application/json',
        origin: ORIGIN,
        [CLIENT_ADDRESS_HEADER]: `127.0.${visitors >> 8}.${visitors++ & 255}`,
        ...(key && { 'x-api-key': key }),
        ...headers,
      },
      body: body instanceof Uint8Array ? new Uint8Array(body) : JSON.stringify(body),
    });
    const handle = { auth: handleAuth, trpc: handleTrpc }[path.split('/')[2] ?? ''] ?? handleRest;
    const response = await handle(services, request);
    const text = await response.text();
    const cookie = response.headers
      .getSetCookie()
      .map((header) => header.split(';')[0])
      .join('; ');
    return { status: response.status, json: text ? JSON.parse(text) : undefined, cookie };
  }

  function trpcAs(cookie: string) {
    const fetch = (url: unknown, init: unknown) =>
      handleTrpc(services, new Request(url as string, init as RequestInit));
    return createTRPCClient<AppRouter>({
      links: [httpLink({ url: `${ORIGIN}/api/trpc`, headers: { cookie }, fetch })],
    });
  }

  function trySignUp(email: string, headers?: Record<string, string>) {
    const body = { email, name: email.replace(/@.*/, ''), password: PASSWORD };
    return send('POST', '/api/auth/sign-up/email', { body, headers });
  }

  async function signUp(email: string, headers?: Record<string, string>) {
    const { status, json, cookie } = await trySignUp(email, headers);
    if (status !== 200) throw new Error(`Could not sign up: ${JSON.stringify(json)}`);
    return { id: json.user.id as string, email, cookie, trpc: trpcAs(cookie) };
  }

  return {
    services,
    cleanups,
    send,
    trpcAs,
    trySignUp,
    signUp,
    signIn: (email: string, password: string) =>
      send('POST', '/api/auth/sign-in/email', { body: { email, password } }),
    stop: () => cleanups.run(),
  };
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;
export type Person = Awaited<ReturnType<TestServer['signUp']>>;
