import { symmetricEncrypt } from 'better-auth/crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { connections, projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import type { AuditEvent } from '../audit/AuditEvent.ts';
import { changesBetween, secretChange } from '../audit/changesBetween.ts';
import { inOrganization, recordAudit } from '../audit/recordAudit.ts';
import { recordGlossarySync } from '../deepl/recordGlossarySync.ts';
import { AppError } from '../errors.ts';
import { organizationRef, parseInput } from '../fields.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import { requireAllowedUrl } from '../network/requireAllowedUrl.ts';
import { isConnection, loadOwnAccount } from './findConnection.ts';
import {
  apiKeyField,
  CONNECTION_KINDS,
  type ConnectionKind,
  isServiceUrl,
  KINDS,
  normalizeUrl,
  type Settings,
} from './kinds.ts';

export const connectionRef = organizationRef.extend({ kind: z.enum(CONNECTION_KINDS) });
export type ConnectionRef = z.infer<typeof connectionRef>;

export const saveConnectionInput = connectionRef.extend({
  /** Checked against the kind's own schema. */
  settings: z.record(z.string(), z.string().nullable()),
  /** Left out, the stored one is kept. Null is no key. */
  apiKey: apiKeyField.nullish(),
});

function checkUrl({ config }: Context, text: string): string {
  if (!isServiceUrl(text)) {
    throw new AppError(
      'invalid_url',
      'Give an address that starts with https:// or http://, without a user name, a password or a query.',
    );
  }
  requireAllowedUrl(new URL(text), config.allowedHosts);
  return normalizeUrl(text);
}

function destinationOf(settings: { url: string | null; provider?: string }): string {
  return `${settings.provider} ${settings.url}`;
}

/** A stored key is never sent anywhere new: whoever names the address must know the key. */
async function keptKey(
  context: Context,
  organizationId: string,
  kind: ConnectionKind,
  settings: { url: string | null },
): Promise<string | undefined> {
  const stored = await loadOwnAccount(context, organizationId, kind);
  if (stored?.apiKey && destinationOf(stored.settings) !== destinationOf(settings))
    throw new AppError(
      'invalid_input',
      'apiKey: enter the key again, as the provider or the address changed.',
    );
  return stored?.apiKey;
}

async function recordSyncs(context: Context, db: Database, organizationId: string): Promise<RecordedJob[]> {
  const jobs: RecordedJob[] = [];
  const all = await db
    .select({ id: projects.id })
    .from(projects)
    .where(eq(projects.organizationId, organizationId))
    .orderBy(projects.id);
  for (const { id } of all) {
    const job = await recordGlossarySync(context, db, { id, organizationId });
    if (job) jobs.push(job);
  }
  return jobs;
}

async function change(
  context: Context,
  organizationId: string,
  kind: ConnectionKind,
  event: AuditEvent,
  write: (db: Database) => Promise<unknown>,
): Promise<void> {
  const jobs = await context.db.transaction(async (db) => {
    await write(db);
    await recordAudit(db, context.actor, inOrganization({ id: organizationId }), event);
    return kind === 'deepl' ? recordSyncs(context, db, organizationId) : [];
  });
  for (const job of jobs) job.dispatch();
}

export async function saveConnection<Kind extends ConnectionKind>(
  context: Context,
  input: z.infer<typeof saveConnectionInput> & { kind: Kind },
): Promise<void> {
  const { organization } = await authorizeOrganization(context, input, 'connection.manage');
  const kind: Kind = input.kind;
  const { schema, needsKey } = KINDS[kind];
  const given: Settings<Kind> & { url: string | null } = parseInput(schema, input.settings);
  const settings = { ...given, url: given.url && checkUrl(context, given.url) };
  const key =
    input.apiKey === undefined ? await keptKey(context, organization.id, kind, settings) : input.apiKey;
  if (!key && needsKey(settings)) throw new AppError('invalid_input', 'apiKey: this service needs a key.');

  const apiKey = key ? await symmetricEncrypt({ key: context.secret, data: key }) : null;
  const values = { settings, apiKey, updatedAt: new Date() };
  const before = await loadOwnAccount(context, organization.id, kind);
  const changes = [
    ...changesBetween(before?.settings ?? {}, settings),
    ...(key === before?.apiKey ? [] : secretChange('apiKey', { had: !!before?.apiKey, has: !!key })),
  ];
  // A first one with nothing but defaults is a change too.
  const event: AuditEvent = {
    action: 'connection.saved',
    service: kind,
    ...(changes.length > 0 && { changes }),
  };
  await change(context, organization.id, kind, event, (db) =>
    db
      .insert(connections)
      .values({ organizationId: organization.id, kind, ...values })
      .onConflictDoUpdate({ target: [connections.organizationId, connections.kind], set: values }),
  );
}

/** The operator's connection applies again, if there is one. */
export async function removeConnection(context: Context, input: ConnectionRef): Promise<void> {
  const { organization } = await authorizeOrganization(context, input, 'connection.manage');
  await change(
    context,
    organization.id,
    input.kind,
    { action: 'connection.removed', service: input.kind },
    (db) => db.delete(connections).where(isConnection(organization.id, input.kind)),
  );
}
