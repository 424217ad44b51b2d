import { request, type requestWithRetries } from './request.ts';

/** How long a caller waits for an answer, and whether it asks again. */
export interface Patience {
  call: typeof requestWithRetries;
  timeoutMs: number;
}

/** For what a command can do without. */
export const IMPATIENT: Patience = { call: request, timeoutMs: 5000 };
