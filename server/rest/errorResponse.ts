import type { Logger } from 'pino';
import { isOutage } from '#db/isOutage.ts';
import { AppError, HTTP_STATUS } from '../errors.ts';
import { currentTrace } from '../trace.ts';

export function describeInternalError(): { message: string; requestId: string | undefined } {
  const requestId = currentTrace()?.requestId;
  const where = requestId ? `, under request ${requestId}` : '';
  return { message: `Something went wrong on the server. Its log has the details${where}.`, requestId };
}

/** What the caller may be told about an error, or undefined for a fault of ours. */
export function refusalOf(error: unknown): AppError | undefined {
  if (error instanceof AppError) return error;
  if (!isOutage(error)) return undefined;
  return new AppError('unavailable', 'The database is not available at the moment. Try again shortly.', {
    retryAfterSeconds: 2,
  });
}

export function retryAfterHeader(seconds: number | undefined): Record<string, string> {
  return seconds === undefined ? {} : { 'retry-after': String(seconds) };
}

export function errorResponse(error: unknown, log: Logger): Response {
  const refusal = refusalOf(error);
  if (refusal) {
    const { code, message, retryAfterSeconds } = refusal;
    return Response.json(
      { error: { code, message } },
      { status: HTTP_STATUS[code], headers: retryAfterHeader(retryAfterSeconds) },
    );
  }
  log.error({ err: error }, 'A request failed');
  return Response.json({ error: { code: 'internal', ...describeInternalError() } }, { status: 500 });
}
