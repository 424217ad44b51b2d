import { and, eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { onlyRow } from '#db/onlyRow.ts';
import { ALERT_CONDITIONS, alertChannels, type AlertCondition, alertIncidents } from '#db/schema/index.ts';
import { dashboardPath } from '../dashboardPath.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { recordDeliveries } from '../webhooks/recordDeliveries.ts';
import type { Alert, Facts } from './Alert.ts';
import type { Incident, Watcher } from './findWatchers.ts';
import { toSlackMessage } from './toSlackMessage.ts';

export interface Verdict extends Partial<Pick<Incident, 'droppedFrom' | 'droppedTo'>> {
  /** The rule's conditions that hold now. */
  conditions: AlertCondition[];
  /** Worth an alert although its conditions were announced. */
  isWorse?: boolean;
}

interface Cause {
  judge(watcher: Watcher): Verdict;
  /** Called only if there is something to tell. */
  describe(status: Alert['status']): Facts | Promise<Facts>;
  /** The page about it, below the project's. */
  page: string;
}

type News = Pick<Alert, 'status' | 'conditions'> & { incident: Incident };

async function saveVerdict(
  transaction: Database,
  { rule, subject, incident: open }: Watcher,
  { conditions, isWorse, ...drop }: Verdict,
): Promise<News | undefined> {
  if (conditions.length === 0) {
    if (!open) return undefined;
    const { ruleId, projectId, subject: name } = alertIncidents;
    await transaction
      .delete(alertIncidents)
      .where(and(eq(ruleId, rule.id), eq(projectId, open.projectId), eq(name, open.subject)));
    return { status: 'recovered', conditions: open.conditions, incident: open };
  }
  const announced = open?.conditions ?? [];
  const all = ALERT_CONDITIONS.filter((it) => conditions.includes(it) || announced.includes(it));
  const set = { ...drop, conditions: all, seenAt: new Date() };
  const incident = await transaction
    .insert(alertIncidents)
    .values({ ...subject, ...set, ruleId: rule.id })
    .onConflictDoUpdate({
      target: [alertIncidents.ruleId, alertIncidents.projectId, alertIncidents.subject],
      set,
    })
    .returning()
    .then(onlyRow);
  return isWorse || all.length > announced.length ? { status: 'firing', conditions, incident } : undefined;
}

/** Opens and closes incidents, and records a delivery for each change. Dispatch the jobs after the commit. */
export async function settleIncidents(
  services: CoreServices,
  transaction: Database,
  watchers: Watcher[],
  cause: Cause,
): Promise<RecordedJob[]> {
  const jobs: RecordedJob[] = [];
  const facts: Partial<Record<Alert['status'], Facts>> = {};
  for (const watcher of watchers) {
    const news = await saveVerdict(transaction, watcher, cause.judge(watcher));
    if (!news) continue;
    const { rule, project } = watcher;
    const { status, conditions, incident } = news;
    const alert: Alert = {
      status,
      incidentId: incident.id,
      since: incident.since,
      conditions,
      rule: { id: rule.id, threshold: rule.threshold, drop: rule.drop },
      droppedFrom: incident.droppedFrom,
      org: project.org,
      project: project.slug,
      projectName: project.name,
      url: `${services.config.publicUrl}${dashboardPath(project.org, project.slug)}/${cause.page}`,
      ...(facts[status] ??= await cause.describe(status)),
    };
    const channels = await transaction.select().from(alertChannels).where(eq(alertChannels.ruleId, rule.id));
    const endpointIds = channels.map(({ endpointId }) => endpointId);
    const type = status === 'firing' ? 'alert.fired' : 'alert.recovered';
    const slack = toSlackMessage(alert);
    // So that neither a recovery nor the next incident overtakes an alert that is being retried.
    const topic = `${rule.id} ${incident.projectId} ${incident.subject}`;
    jobs.push(
      ...(await recordDeliveries(services, transaction, { endpointIds, type, data: alert, slack, topic })),
    );
  }
  return jobs;
}
