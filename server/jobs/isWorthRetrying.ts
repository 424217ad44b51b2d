import { isOutage } from '#db/isOutage.ts';
import { CreditsHeldError } from '../credits/CreditsHeldError.ts';
import { JOB_ATTEMPTS } from './queueNames.ts';

/** Whether a long job should leave its run open and throw, because what stopped it will pass by itself. */
export function isWorthRetrying(error: unknown, attempt: number): boolean {
  return attempt < JOB_ATTEMPTS && (isOutage(error) || error instanceof CreditsHeldError);
}
