import { and, arrayOverlaps, eq, isNull, or } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';
import {
  type AlertCondition,
  alertIncidents,
  alertRules,
  organizations,
  projects,
} from '#db/schema/index.ts';

export type Rule = typeof alertRules.$inferSelect;
export type Incident = typeof alertIncidents.$inferSelect;

/** What can fail and recover by itself: a branch's reports from one tool, a kind of job, the glossary. */
export type Subject = Pick<
  typeof alertIncidents.$inferInsert,
  'projectId' | 'subject' | 'branch' | 'reportSource' | 'job' | 'contextSourceId'
>;

export interface Watcher {
  rule: Rule;
  project: { org: string; slug: string; name: string; defaultBranch: string | null };
  subject: Subject;
  incident: Incident | undefined;
}

/**
 * The rules that watch a subject, each with its open incident. Without a rule, this is one query. With one, the
 * subject stays locked until the commit, so that of two causes at once the later sees what the earlier did.
 */
export async function findWatchers(
  transaction: Database,
  subject: Subject,
  conditions: AlertCondition[],
  isCovered: (watcher: Pick<Watcher, 'rule' | 'project'>) => boolean = () => true,
): Promise<Watcher[]> {
  const { projectId } = subject;
  const { slug, name, defaultBranch } = projects;
  const candidates = await transaction
    .select({ rule: alertRules, project: { slug, name, defaultBranch }, org: organizations.slug })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .innerJoin(alertRules, eq(alertRules.organizationId, projects.organizationId))
    .where(
      and(
        eq(projects.id, projectId),
        or(isNull(alertRules.projectId), eq(alertRules.projectId, projectId)),
        eq(alertRules.isPaused, false),
        arrayOverlaps(alertRules.conditions, conditions),
      ),
    )
    .orderBy(alertRules.createdAt)
    // An edit or a deletion waits, and then tidies up the incidents that this adds.
    .for('share', { of: alertRules });
  const covered = candidates
    .map(({ rule, project, org }) => ({ rule, project: { ...project, org } }))
    .filter(isCovered);
  if (covered.length === 0) return [];

  await lockUntilCommit(transaction, 'alerts', `${projectId} ${subject.subject}`);
  const incidents = await transaction
    .select()
    .from(alertIncidents)
    .where(and(eq(alertIncidents.projectId, projectId), eq(alertIncidents.subject, subject.subject)));
  return covered.map((it) => ({
    ...it,
    subject,
    incident: incidents.find(({ ruleId }) => ruleId === it.rule.id),
  }));
}
