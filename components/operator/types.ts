import type { Outputs } from '#components/api/trpc.ts';

export type Operations = Outputs['operator']['operations'];
export type FailedJob = Outputs['operator']['failedJobs']['items'][number];
