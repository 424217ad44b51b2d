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
