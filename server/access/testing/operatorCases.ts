import { jobs } from '#db/schema/index.ts';
import type { FeatureCases } from './AccessCase.ts';

export const operatorCases: FeatureCases = {
  procedures: {
    'operator.operations': { allow: 'operator' },
    'operator.failedJobs': { allow: 'operator', input: () => ({}) },
    'operator.retryJobs': { allow: 'operator', input: ({ ids }) => ({ id: ids.failedJob }) },
    'operator.discardJobs': { allow: 'operator', input: ({ ids }) => ({ id: ids.failedJob }) },
  },
  routes: {},
  prepare: async (db) => {
    const failedJob = crypto.randomUUID();
    await db.insert(jobs).values({ id: failedJob, queue: 'email', status: 'failed' });
    return { failedJob };
  },
};
