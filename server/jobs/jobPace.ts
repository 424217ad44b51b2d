import { z } from 'zod';

/** Every wait in the recovery from a fault, in milliseconds. */
export interface JobPace {
  /** A worker that is silent for this long counts as dead. */
  takeover: number;
  /** How often workers look for the jobs of a dead one. */
  stallCheck: number;
  /** How often recorded work is compared with the queues. */
  refill: number;
  /** How long a hold on credits outlives its process. */
  creditHold: number;
  /** Before a failed job's second attempt. Each further wait is twice the last. */
  firstRetry: number;
}

export const jobEnvironment = z.object({
  LOCALENS_TAKEOVER_SECONDS: z.coerce.number({ error: 'expected seconds' }).min(1).max(60).default(12),
});

export function jobPaceOf(env: z.infer<typeof jobEnvironment>): JobPace {
  const times = (factor: number): number => Math.round(env.LOCALENS_TAKEOVER_SECONDS * 1000 * factor);
  return {
    takeover: times(1),
    stallCheck: times(1 / 3),
    refill: times(1),
    creditHold: times(2),
    firstRetry: times(1 / 6),
  };
}
