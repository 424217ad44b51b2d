import { isOutage } from '#db/isOutage.ts';
import { AppError } from './errors.ts';

/** What the caller may be told about an error, or undefined for a fault of ours. */
export function refusalOf(error: unknown): AppError | undefined {
  if (error instanceof AppError) return error;
  if (!isOutage(error)) return undefined;
  return new AppError('unavailable', 'The database is not available at the moment. Try again shortly.', {
    retryAfterSeconds: 2,
  });
}
