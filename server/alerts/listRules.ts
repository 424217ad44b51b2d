import { and, desc, eq } from 'drizzle-orm';
import { isAmong } from '#db/conditions.ts';
import { alertChannels, alertIncidents, alertRules, projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeScope, isAvailableTo, type ScopeRef } from '../access/scope.ts';
import { type Channel, findChannels } from '../webhooks/listChannels.ts';
import type { Incident, Rule } from './findWatchers.ts';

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
export async function listRules(context: Context, input: ScopeRef): Promise<RuleView[]> {
  const { db } = context;
  const scope = await authorizeScope(context, input, 'alert.manage');
  const rules = await db
    .select()
    .from(alertRules)
    .where(isAvailableTo(alertRules, scope))
    .orderBy(alertRules.createdAt);
  const ruleIds = rules.map((rule) => rule.id);
  const { id, ruleId, projectId, conditions, branch, reportSource, job, since } = alertIncidents;
  const [available, named, incidents] = await Promise.all([
    findChannels(db, scope),
    db.select().from(alertChannels).where(isAmong(alertChannels.ruleId, ruleIds)),
    db
      .select({ ruleId, view: { id, conditions, branch, reportSource, job, since }, project: projects.slug })
      .from(alertIncidents)
      .innerJoin(projects, eq(projects.id, projectId))
      .where(and(isAmong(ruleId, ruleIds), scope.projectId ? eq(projectId, scope.projectId) : undefined))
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
      isInherited: rule.projectId !== scope.projectId,
      channels: available.filter((channel) => endpointIds.has(channel.id)),
      firing: open.length,
      incidents: open.slice(0, INCIDENTS_SHOWN).map(({ view, project }) => ({ ...view, project })),
    };
  });
}
