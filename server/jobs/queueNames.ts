export const QUEUE_NAMES = ['email', 'maintenance', 'recheck'] as const;
export type QueueName = (typeof QUEUE_NAMES)[number];

/** With the queue's backoff, the last attempt comes about four minutes after the first. */
export const JOB_ATTEMPTS = 8;
