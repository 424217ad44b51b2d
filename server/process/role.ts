export const ROLES = ['all', 'web', 'worker'] as const;

/** What a process does: answer requests, run jobs, or both. */
export type Role = (typeof ROLES)[number];
