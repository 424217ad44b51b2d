import type { CoreServices } from '../services.ts';
import { type Connection, type ConnectionOwner, findConnection } from './findConnection.ts';

const HOSTED_URL = 'https://api.firecrawl.dev';

export interface FirecrawlAccess {
  url: string;
  apiKey?: string;
  /** An organization's address must pass the guard. The operator's may be private. */
  owner: ConnectionOwner;
}

export function firecrawlAccessOf({ settings, apiKey, owner }: Connection<'firecrawl'>): FirecrawlAccess {
  return { url: settings.url ?? HOSTED_URL, apiKey, owner };
}

export async function findFirecrawl(
  services: CoreServices,
  organizationId: string,
): Promise<FirecrawlAccess | undefined> {
  const connection = await findConnection(services, organizationId, 'firecrawl');
  return connection && firecrawlAccessOf(connection);
}
