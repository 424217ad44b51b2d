import type { Logger } from 'pino';
import { HTTP_STATUS } from '../errors.ts';
import { refusalOf } from '../refusalOf.ts';
import { currentTrace } from '../trace.ts';

export function describeInternalError(): { message: string; requestId: string | undefined } {
  const requestId = currentTrace()?.requestId;
  const where = requestId ? `, under request ${requestId}` : '';
  return { message: `Something went wrong on the server. Its log has the details${where}.`, requestId };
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
