import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';
import { onlyRow } from '#db/onlyRow.ts';
import {
  ALERT_CONDITIONS,
  alertChannels,
  alertIncidents,
  alertRules,
  BRANCH_FILTERS,
  projects,
  webhookEndpoints,
} from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeScope, isAvailableTo, isOwnedBy, type Scope, scopeRef } from '../access/scope.ts';
import { changesBetween } from '../audit/changesBetween.ts';
import { recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { branchField } from '../fields.ts';
import { describeEndpoint } from '../webhooks/describeEndpoint.ts';
import { coversBranch } from './coversBranch.ts';
import type { Rule } from './findWatchers.ts';

const MAX_RULES = 20;

const ruleFields = z.object({
  conditions: z
    .array(z.enum(ALERT_CONDITIONS))
    .min(1, 'Choose at least one condition.')
    .transform((chosen) => ALERT_CONDITIONS.filter((condition) => chosen.includes(condition))),
  channelIds: z.array(z.uuid()).min(1, 'Choose at least one channel.').max(40),
  threshold: z.number().min(1).max(100).optional(),
  drop: z.number().min(0.1).max(100).optional(),
  branches: z.enum(BRANCH_FILTERS).optional(),
  patterns: z.array(branchField).max(20).optional(),
  isPaused: z.boolean().optional(),
});

export const ruleRef = scopeRef.extend({ id: z.uuid() });
export const createRuleInput = scopeRef.extend(ruleFields.shape);
export const updateRuleInput = ruleRef.extend(ruleFields.partial().shape);

function noSuchRule(): AppError {
  return new AppError('not_found', 'There is no such alert rule here. It may have been deleted.');
}

function requirePatterns({ branches, patterns }: Rule): void {
  if (branches !== 'patterns' || patterns.length > 0) return;
  throw new AppError('invalid_input', 'Name at least one branch or pattern, such as release/*.');
}

async function setChannels(db: Database, scope: Scope, ruleId: string, channelIds: string[]): Promise<void> {
  const found = await db
    .select({ endpointId: webhookEndpoints.id })
    .from(webhookEndpoints)
    .where(and(isAvailableTo(webhookEndpoints, scope), isAmong(webhookEndpoints.id, channelIds)))
    .for('key share');
  if (found.length < new Set(channelIds).size) {
    throw new AppError(
      'not_found',
      "A channel was deleted, or is not available here. A project's rule can use the project's channels and the organization's; an organization's rule only the organization's.",
    );
  }
  await db.delete(alertChannels).where(eq(alertChannels.ruleId, ruleId));
  await db.insert(alertChannels).values(found.map(({ endpointId }) => ({ ruleId, endpointId })));
}

/** What a rule no longer watches can never recover, so it ends without a message. */
async function dropUnwatchedIncidents(db: Database, rule: Rule): Promise<void> {
  const open = await db
    .select({ incident: alertIncidents, defaultBranch: projects.defaultBranch })
    .from(alertIncidents)
    .innerJoin(projects, eq(projects.id, alertIncidents.projectId))
    .where(eq(alertIncidents.ruleId, rule.id));
  const unwatched = open.filter(
    ({ incident: { conditions, reportSource, branch }, defaultBranch }) =>
      rule.isPaused ||
      !conditions.some((condition) => rule.conditions.includes(condition)) ||
      (reportSource !== null && !coversBranch(rule, branch, defaultBranch)),
  );
  const ids = unwatched.map(({ incident }) => incident.id);
  await db
    .delete(alertIncidents)
    .where(and(eq(alertIncidents.ruleId, rule.id), isAmong(alertIncidents.id, ids)));
}

/** For the audit log. Nothing for a rule that does not exist. */
async function loadSettings(db: Database, scope: Scope, id: string): Promise<object> {
  const { conditions, threshold, drop, branches, patterns, isPaused } = alertRules;
  const [rule] = await db
    .select({ conditions, threshold, drop, branches, patterns, isPaused })
    .from(alertRules)
    .where(and(isOwnedBy(alertRules, scope), eq(alertRules.id, id)));
  if (!rule) return {};
  const channels = await db
    .select({ endpoint: webhookEndpoints })
    .from(alertChannels)
    .innerJoin(webhookEndpoints, eq(webhookEndpoints.id, alertChannels.endpointId))
    .where(eq(alertChannels.ruleId, id));
  return { ...rule, channels: channels.map(({ endpoint }) => describeEndpoint(endpoint).name).toSorted() };
}

export async function createRule(
  context: Context,
  { organization, project, channelIds, ...fields }: z.infer<typeof createRuleInput>,
): Promise<{ id: string }> {
  const scope = await authorizeScope(context, { organization, project }, 'alert.manage');
  return context.db.transaction(async (db) => {
    await lockUntilCommit(db, 'alerts', scope.organizationId);
    if ((await db.$count(alertRules, isOwnedBy(alertRules, scope))) >= MAX_RULES) {
      throw new AppError(
        'too_many_alerts',
        `A project or an organization has at most ${MAX_RULES} alert rules. Delete one first.`,
      );
    }
    const rule = await db
      .insert(alertRules)
      .values({ ...scope, ...fields })
      .returning()
      .then(onlyRow);
    requirePatterns(rule);
    await setChannels(db, scope, rule.id, channelIds);
    const changes = changesBetween({}, await loadSettings(db, scope, rule.id));
    await recordAudit(db, context.actor, scope, { action: 'alert.created', changes });
    return { id: rule.id };
  });
}

/** Changes only what is given. */
export async function updateRule(
  context: Context,
  { organization, project, id, channelIds, ...fields }: z.infer<typeof updateRuleInput>,
): Promise<void> {
  const scope = await authorizeScope(context, { organization, project }, 'alert.manage');
  await context.db.transaction(async (db) => {
    const before = await loadSettings(db, scope, id);
    const [rule] = await db
      .update(alertRules)
      // Drizzle refuses an update without a column, and the row must be locked either way.
      .set({ ...fields, isPaused: fields.isPaused ?? alertRules.isPaused })
      .where(and(isOwnedBy(alertRules, scope), eq(alertRules.id, id)))
      .returning();
    if (!rule) throw noSuchRule();
    requirePatterns(rule);
    if (channelIds) await setChannels(db, scope, id, channelIds);
    await dropUnwatchedIncidents(db, rule);
    const changes = changesBetween(before, await loadSettings(db, scope, id));
    await recordAudit(db, context.actor, scope, { action: 'alert.updated', changes });
  });
}

/** Its channels stay. */
export async function deleteRule(context: Context, input: z.infer<typeof ruleRef>): Promise<void> {
  const scope = await authorizeScope(context, input, 'alert.manage');
  await context.db.transaction(async (db) => {
    const changes = changesBetween(await loadSettings(db, scope, input.id), {});
    const deleted = await db
      .delete(alertRules)
      .where(and(isOwnedBy(alertRules, scope), eq(alertRules.id, input.id)))
      .returning({ id: alertRules.id });
    if (deleted.length === 0) throw noSuchRule();
    await recordAudit(db, context.actor, scope, { action: 'alert.deleted', changes });
  });
}
