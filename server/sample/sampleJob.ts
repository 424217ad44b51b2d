import { z } from 'zod';

/** It shares the queue `recheck`, as a queue of its own would hold a connection for ever. */
const sampleJob = z.object({ sampleId: z.uuid() });
export type SampleJob = z.infer<typeof sampleJob>;

export function isSampleJob(payload: unknown): payload is SampleJob {
  return sampleJob.safeParse(payload).success;
}
