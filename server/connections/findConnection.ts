import { symmetricDecrypt } from 'better-auth/crypto';
import { and, eq, type SQL } from 'drizzle-orm';
import { connections } from '#db/schema/index.ts';
import type { AllowedHost } from '../network/allowedHosts.ts';
import type { CoreServices } from '../services.ts';
import { type Account, type ConnectionKind, KINDS, type Settings } from './kinds.ts';

export type ConnectionOwner = 'operator' | 'organization';

export interface Connection<Kind extends ConnectionKind> extends Account<Kind> {
  /** Who pays for its use. */
  owner: ConnectionOwner;
  /** The same for all who share it. */
  id: string;
  /** Set where a user typed the address, which must then pass the guard with these exceptions. */
  guard: readonly AllowedHost[] | undefined;
}

interface StoredAccount<Kind extends ConnectionKind> extends Account<Kind> {
  settings: Settings<Kind> & { url: string | null };
  /** False once LOCALENS_SECRET has changed. */
  isReadable: boolean;
}

type Sources = Pick<CoreServices, 'config' | 'db' | 'secret'>;

export function isConnection(organizationId: string, kind: ConnectionKind): SQL | undefined {
  return and(eq(connections.organizationId, organizationId), eq(connections.kind, kind));
}

export async function loadOwnAccount<Kind extends ConnectionKind>(
  { db, secret }: Sources,
  organizationId: string,
  kind: Kind,
): Promise<StoredAccount<Kind> | undefined> {
  const [row] = await db.select().from(connections).where(isConnection(organizationId, kind));
  if (!row) return undefined;
  const apiKey = row.apiKey
    ? await symmetricDecrypt({ key: secret, data: row.apiKey }).catch(() => undefined)
    : undefined;
  return { settings: KINDS[kind].schema.parse(row.settings), apiKey, isReadable: !row.apiKey || !!apiKey };
}

/** The organization's own, else the operator's. Address and key always come from the same one of the two. */
export async function findConnection<Kind extends ConnectionKind>(
  services: Sources,
  organizationId: string,
  kind: Kind,
): Promise<Connection<Kind> | undefined> {
  const own = await loadOwnAccount(services, organizationId, kind);
  if (!own) {
    const shared: Account<Kind> | undefined = services.config.accounts[kind];
    return shared && { ...shared, owner: 'operator', id: `${kind} operator`, guard: undefined };
  }
  // Falling back would send the organization's text to a service that it chose not to use.
  if (!own.isReadable) return undefined;
  const { settings, apiKey } = own;
  const guard = settings.url === null ? undefined : services.config.allowedHosts;
  return { settings, apiKey, owner: 'organization', id: `${kind} ${organizationId}`, guard };
}
