import { initTRPC, TRPCError } from '@trpc/server';
import type { Logger } from 'pino';
import { ZodError } from 'zod';
import type { Context } from '../access/actor.ts';
import { AppError, type ErrorCode, type ErrorReason } from '../errors.ts';
import { describeIssues } from '../fields.ts';
import { refusalOf } from '../refusalOf.ts';
import { describeInternalError } from '../rest/errorResponse.ts';

const TRPC_CODES: Record<ErrorCode, TRPCError['code']> = {
  invalid_input: 'BAD_REQUEST',
  unauthorized: 'UNAUTHORIZED',
  out_of_credits: 'PAYMENT_REQUIRED',
  forbidden: 'FORBIDDEN',
  not_found: 'NOT_FOUND',
  method_not_allowed: 'METHOD_NOT_SUPPORTED',
  conflict: 'CONFLICT',
  payload_too_large: 'PAYLOAD_TOO_LARGE',
  unsupported_encoding: 'UNSUPPORTED_MEDIA_TYPE',
  rate_limited: 'TOO_MANY_REQUESTS',
  engine_failed: 'BAD_GATEWAY',
  unavailable: 'SERVICE_UNAVAILABLE',
};

/** Logs what is not a refusal, and drops its cause, which Next.js would print whole. */
export function toTrpcError(error: unknown, log: Logger, path?: string): TRPCError {
  const cause = refusalOf(error);
  if (cause) return new TRPCError({ code: TRPC_CODES[cause.code], message: cause.message, cause });
  log.error({ err: error, path }, 'A request failed');
  return new TRPCError({ code: 'INTERNAL_SERVER_ERROR', message: describeInternalError().message });
}

function explain({ code, cause, message }: TRPCError): {
  reason: ErrorReason | 'internal';
  message: string;
  requestId?: string | undefined;
  retryAfterSeconds?: number | undefined;
} {
  if (cause instanceof AppError)
    return { reason: cause.reason, message: cause.message, retryAfterSeconds: cause.retryAfterSeconds };
  if (code === 'INTERNAL_SERVER_ERROR') return { reason: 'internal', ...describeInternalError() };
  return { reason: 'invalid_input', message: cause instanceof ZodError ? describeIssues(cause) : message };
}

const t = initTRPC.context<Context>().create({
  errorFormatter: ({ shape, error }) => {
    const { message, ...details } = explain(error);
    const { code, httpStatus, path } = shape.data;
    return { ...shape, message, data: { code, httpStatus, path, ...details } };
  },
});

export const { router, createCallerFactory } = t;

/** There is no "protected" variant: each verb checks its own permission, for every transport. */
export const procedure = t.procedure.use(async ({ ctx, path, next }) => {
  const result = await next();
  if (result.ok) return result;
  const { code, cause } = result.error;
  if (code !== 'INTERNAL_SERVER_ERROR' && !(cause instanceof AppError)) return result;
  throw toTrpcError(cause, ctx.log, path);
});
