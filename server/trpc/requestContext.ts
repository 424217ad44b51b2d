import { headers } from 'next/headers';
import { cache } from 'react';
import type { Context } from '../access/actor.ts';
import { authenticateSession } from '../access/authenticate.ts';
import { getServices } from '../services.ts';

/** The context of the page being rendered. Its layouts and components share one session look-up. */
export const requestContext = cache(async (): Promise<Context> => {
  // First, as it marks the page dynamic; there are no services during a build.
  const requestHeaders = await headers();
  const services = getServices();
  return { ...services, actor: await authenticateSession(services, requestHeaders) };
});
