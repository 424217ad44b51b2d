import { jobs } from '#db/schema/index.ts';
import type { FeatureCases } from './AccessCase.ts';

export const operatorCases: FeatureCases = {
  procedures: {
    'operator.operations': { allow: 'operator' },
    'operator.failedJobs': { allow: 'operator', input: () => ({}) },
    'operator.retryJobs': { allow: 'operator', input: ({ ids }) => ({ id: ids.failedJob }) },
    'operator.discardJobs': { allow: 'operator', input: ({ ids }) => ({ id: ids.unwantedJob }) },
  },
  routes: {},
  prepare: async (db) => {
    const [failedJob, unwantedJob] = [crypto.randomUUID(), crypto.randomUUID()];
    for (const id of [failedJob, unwantedJob])
      await db.insert(jobs).values({ id, queue: 'email', status: 'failed' });
    return { failedJob, unwantedJob };
  },
};
