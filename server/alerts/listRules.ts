import { and, desc, eq, or } from 'drizzle-orm';
import { isAmong } from '#db/conditions.ts';
import { alertChannels, alertIncidents, alertRules, projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import type { OwnerRef } from '../webhooks/endpointOwner.ts';
import { type Channel, findChannels } from '../webhooks/listChannels.ts';
import type { Incident, Rule } from './findWatchers.ts';
import { authorizeRuleOwner, isRuleOf } from './ruleOwner.ts';

const INCIDENTS_SHOWN = 10;

type IncidentView = Pick<Incident, 'id' | 'conditions' | 'branch' | 'reportSource' | 'job' | 'since'> & {
  project: string;
};

interface RuleView extends Omit<Rule, 'organizationId' | 'projectId' | 'createdAt'> {
  /** The organization's rule, in a project's list. */
  isInherited: boolean;
  channels: Channel[];
  /** How many subjects it is firing for, and the latest of them. */
  firing: number;
  incidents: IncidentView[];
}

/** A project's list has the organization's rules too, with their incidents in this project. */
export async function listRules(context: Context, input: OwnerRef): Promise<RuleView[]> {
  const { db } = context;
  const owner = await authorizeRuleOwner(context, input);
  const rules = await db
    .select()
    .from(alertRules)
    .where(or(isRuleOf(owner), isRuleOf({ ...owner, projectId: null })))
    .orderBy(alertRules.createdAt);
  const ruleIds = rules.map((rule) => rule.id);
  const { id, ruleId, projectId, conditions, branch, reportSource, job, since } = alertIncidents;
  const [available, named, incidents] = await Promise.all([
    findChannels(db, owner),
    db.select().from(alertChannels).where(isAmong(alertChannels.ruleId, ruleIds)),
    db
      .select({ ruleId, view: { id, conditions, branch, reportSource, job, since }, project: projects.slug })
      .from(alertIncidents)
      .innerJoin(projects, eq(projects.id, projectId))
      .where(and(isAmong(ruleId, ruleIds), owner.projectId ? eq(projectId, owner.projectId) : undefined))
      .orderBy(desc(since)),
  ]);

  return rules.map((rule) => {
    const open = incidents.filter((it) => it.ruleId === rule.id);
    const endpointIds = new Set(named.filter((it) => it.ruleId === rule.id).map((it) => it.endpointId));
    const { threshold, drop, branches, patterns, isPaused } = rule;
    return {
      id: rule.id,
      conditions: rule.conditions,
      threshold,
      drop,
      branches,
      patterns,
      isPaused,
      isInherited: rule.projectId !== owner.projectId,
      channels: available.filter((channel) => endpointIds.has(channel.id)),
      firing: open.length,
      incidents: open.slice(0, INCIDENTS_SHOWN).map(({ view, project }) => ({ ...view, project })),
    };
  });
}
