export const QUEUE_NAMES = [
  'email',
  'maintenance',
  'recheck',
  'publish',
  'preview',
  'webhook',
  'mirror',
  'analysis',
  'glossary-sync',
  'translate',
  'review',
] as const;
export type QueueName = (typeof QUEUE_NAMES)[number];

export const JOB_ATTEMPTS = 8;

/** In milliseconds. The last attempt comes about four minutes after the first. */
export function retryDelay(failedAttempts: number): number {
  return 1000 * 2 ** failedAttempts;
}
