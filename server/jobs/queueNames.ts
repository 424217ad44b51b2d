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

const WEBHOOK_RETRY_SECONDS = [2, 30, 5 * 60, 30 * 60, 2 * 3600, 8 * 3600, 24 * 3600];

/** In milliseconds. The last attempt comes about four minutes after the first, or 35 hours for a webhook. */
export function retryDelay(queue: QueueName, failedAttempts: number): number {
  if (queue !== 'webhook') return 1000 * 2 ** failedAttempts;
  return 1000 * (WEBHOOK_RETRY_SECONDS[failedAttempts - 1] ?? 0);
}
