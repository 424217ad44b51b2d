import type { TRPCError } from '@trpc/server';
import { getLocale } from 'next-intl/server';
import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import { cache } from 'react';
import { signInPath } from '#components/auth/returnPath.ts';
import { redirect } from '#i18n/navigation.ts';
import { REQUESTED_PATH_HEADER } from '#i18n/requestedPath.ts';
import { currentUser, serverCaller } from './visit.ts';

export async function redirectTo(href: string): Promise<never> {
  return redirect({ href, locale: await getLocale() });
}

/** The procedures, for someone who is signed in. Anyone else is sent to sign in, and then back here. */
export const signedInCaller = cache(async (): ReturnType<typeof serverCaller> => {
  if (!(await currentUser())) await redirectTo(signInPath((await headers()).get(REQUESTED_PATH_HEADER)));
  return serverCaller();
});

/** An address that names nothing, or could not name anything, gets the not-found page. */
export function showNotFound(error: unknown): never {
  const { code } = error as Partial<TRPCError>;
  if (code === 'NOT_FOUND' || code === 'BAD_REQUEST') notFound();
  throw error;
}

// Cached, because a layout and its title both ask.

export const loadOrganization = cache(async (organization: string) =>
  (await signedInCaller()).organizations.get({ organization }).catch(showNotFound),
);

export const loadProject = cache(async (organization: string, project: string) =>
  (await signedInCaller()).projects.get({ organization, project }).catch(showNotFound),
);
