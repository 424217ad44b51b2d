import { z } from 'zod';
import {
  type FailureReason,
  failureOf,
  reasonOfStatus,
  type ServiceFailure,
} from '../connections/failure.ts';
import { retryAfterMs } from '../network/retryAfterMs.ts';

const httpErrorSchema = z.object({
  statusCode: z.number(),
  message: z.string(),
  responseBody: z.string().default(''),
  responseHeaders: z.record(z.string(), z.string()).default({}),
});
type HttpError = z.infer<typeof httpErrorSchema>;

// Vendors disagree on the status: OpenAI has 429 for no credit, and 400 is Anthropic's for that and Google's for a wrong key.
const NO_QUOTA = /insufficient_quota|credit balance is too low|billing_error|usage limits|PerDay/;
const WRONG_KEY = /API_KEY_INVALID|invalid_api_key/;
const NO_SUCH_MODEL =
  /model_not_found|\bmodel\b.{0,200}(not found|not exist)|(invalid|unknown|not a valid) model/i;

function reasonOf({ statusCode, responseBody, message }: HttpError): FailureReason {
  if (statusCode < 400 || statusCode >= 500) return reasonOfStatus(statusCode);
  if (NO_QUOTA.test(responseBody)) return 'quota';
  if (WRONG_KEY.test(responseBody)) return 'unauthorized';
  if (/content_filter|content_policy/.test(responseBody)) return 'refused';
  if (NO_SUCH_MODEL.test(responseBody) || (statusCode === 404 && /\bmodels?[:/]/.test(message)))
    return 'unknown_model';
  return reasonOfStatus(statusCode);
}

/** In milliseconds. Google names it in the body. */
function retryAfterOf({ responseHeaders: headers, responseBody }: HttpError): number | undefined {
  const milliseconds = Number(headers['retry-after-ms']);
  if (Number.isFinite(milliseconds)) return Math.max(0, milliseconds);
  return retryAfterMs(headers['retry-after'] ?? /"retryDelay":\s*"([\d.]+)s"/.exec(responseBody)?.[1]);
}

function causesOf(error: unknown): Record<string, unknown>[] {
  return error instanceof Error ? [{ ...error }, ...causesOf(error.cause)] : [];
}

export function explainError(
  error: unknown,
  apiKey: string | undefined,
): { failure: ServiceFailure; retryAfter?: number } {
  const causes = causesOf(error);
  if (causes.some(({ reason }) => reason === 'private_address'))
    return { failure: failureOf('private_address') };
  const { data: http } = httpErrorSchema.safeParse(error);
  if (http) {
    const reason = reasonOf(http);
    const said = reason === 'wrong_service' ? `HTTP ${http.statusCode}` : http.message;
    return { failure: failureOf(reason, said, apiKey), retryAfter: retryAfterOf(http) };
  }
  if (error instanceof Error && error.name.startsWith('AI_') && error.name !== 'AI_APICallError')
    return { failure: failureOf('malformed', error.message, apiKey) };
  // The code alone, as the message would name the operator's internal address.
  const code = causes.findLast((cause) => typeof cause.code === 'string')?.code;
  return { failure: failureOf('unreachable', String(code ?? '')) };
}
