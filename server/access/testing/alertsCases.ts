import { randomUUID } from 'node:crypto';
import { alertRules, webhookEndpoints } from '#db/schema/index.ts';
import { type FeatureCases, project, type Target } from './AccessCase.ts';

const rule = (target: Target): object => ({ ...project(target), id: target.ids.alertRule });
const settings = (target: Target): object => ({
  conditions: ['job_failed'],
  channelIds: [target.ids.alertChannel],
});

export const alertsCases: FeatureCases = {
  procedures: {
    'alerts.list': { allow: 'admin', input: project },
    'alerts.create': { allow: 'admin', input: (target) => ({ ...project(target), ...settings(target) }) },
    'alerts.update': { allow: 'admin', input: (target) => ({ ...rule(target), ...settings(target) }) },
    'alerts.delete': { allow: 'admin', input: rule },
  },
  routes: {},
  async prepare(db, { organizationId, projectId }) {
    const [alertRule, alertChannel] = [randomUUID(), randomUUID()];
    const owner = { organizationId, projectId };
    await db.insert(alertRules).values({ ...owner, id: alertRule, conditions: ['report_failed'] });
    await db.insert(webhookEndpoints).values({
      ...owner,
      id: alertChannel,
      url: 'http://127.0.0.1/alerts',
      events: [],
      signature: 'standard',
      secret: '',
    });
    return { alertRule, alertChannel };
  },
};
