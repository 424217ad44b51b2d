import type { Logger } from 'pino';
import { AppError, HTTP_STATUS } from '../errors.ts';

export const INTERNAL_ERROR_MESSAGE = 'Something went wrong on the server. Its log has the details.';

export function errorResponse(error: unknown, log: Logger): Response {
  if (error instanceof AppError) {
    const wait = error.retryAfterSeconds;
    return Response.json(
      { error: { code: error.code, message: error.message } },
      { status: HTTP_STATUS[error.code], headers: wait === undefined ? {} : { 'retry-after': String(wait) } },
    );
  }
  log.error({ err: error }, 'A request failed');
  return Response.json({ error: { code: 'internal', message: INTERNAL_ERROR_MESSAGE } }, { status: 500 });
}
