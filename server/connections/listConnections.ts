import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import type { OrganizationRef } from '../fields.ts';
import { findConnection, loadOwnAccount } from './findConnection.ts';
import { CONNECTION_KINDS, type ConnectionKind } from './kinds.ts';

interface ShownSettings {
  url: string | null;
  provider?: string;
  fullModel?: string;
  fastModel?: string | null;
}

export interface ConnectionSummary {
  kind: ConnectionKind;
  /** Whose connection is in use. It is `unreadable` if the organization's key was stored under another secret. */
  state: 'none' | 'operator' | 'organization' | 'unreadable';
  /** The operator's lack the address, which may be an internal one. */
  settings: ShownSettings | null;
  hasKey: boolean;
  /** Whether the operator's would apply without the organization's own. */
  hasFallback: boolean;
}

async function summarize(
  context: Context,
  organizationId: string,
  kind: ConnectionKind,
): Promise<ConnectionSummary> {
  const own = await loadOwnAccount(context, organizationId, kind);
  const shared = context.config.accounts[kind];
  const common = { kind, hasKey: own?.apiKey !== undefined, hasFallback: shared !== undefined };
  if (own)
    return { ...common, state: own.isReadable ? 'organization' : 'unreadable', settings: own.settings };
  if (shared) return { ...common, state: 'operator', settings: { ...shared.settings, url: null } };
  return { ...common, state: 'none', settings: null };
}

export async function listConnections(
  context: Context,
  input: OrganizationRef,
): Promise<ConnectionSummary[]> {
  const { organization } = await authorizeOrganization(context, input, 'connection.manage');
  return Promise.all(CONNECTION_KINDS.map((kind) => summarize(context, organization.id, kind)));
}

/** For any member, so that pages can say what a connection would add. */
export async function getAvailableServices(
  context: Context,
  input: OrganizationRef,
): Promise<Record<ConnectionKind, boolean>> {
  const { organization } = await authorizeOrganization(context, input, 'organization.read');
  const available = await Promise.all(
    CONNECTION_KINDS.map(async (kind) => [kind, !!(await findConnection(context, organization.id, kind))]),
  );
  return Object.fromEntries(available);
}
