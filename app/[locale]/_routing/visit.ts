import { headers } from 'next/headers';
import { cache } from 'react';
import type { Backend } from '#server/backend/createBackend.ts';
import { getBackend } from '#server/backend/sharedBackend.ts';

type Visit = Awaited<ReturnType<Backend['openVisit']>>;

/** Who asks for the page being rendered. Its layouts and components share one session look-up. */
export const currentVisit = cache(async (): Promise<Visit> => {
  // First, as it marks the page dynamic; there is no backend during a build.
  const requestHeaders = await headers();
  return (await getBackend()).openVisit(requestHeaders);
});

export async function currentUser(): Promise<Visit['user']> {
  return (await currentVisit()).user;
}

/** The dashboard's procedures, for server components. */
export async function serverCaller(): Promise<Visit['caller']> {
  return (await currentVisit()).caller;
}
