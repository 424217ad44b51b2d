import { isTRPCClientError } from '@trpc/client';
import { useTranslations } from 'next-intl';
import { AuthError } from '#components/auth/unwrap.ts';
import type { AppRouter } from '#server/trpc/router.ts';

const AUTH_REASONS = {
  INVALID_EMAIL_OR_PASSWORD: 'wrong_credentials',
  INVALID_PASSWORD: 'wrong_password',
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: 'email_taken',
  SIGN_UP_CLOSED: 'sign_up_closed',
  INVITATION_INVALID: 'invitation_invalid',
  INVITATION_FOR_OTHER_EMAIL: 'invitation_for_other_email',
  INVALID_ORIGIN: 'wrong_origin',
  INVALID_EMAIL: 'invalid_input',
  INVALID_NAME: 'invalid_input',
  VALIDATION_ERROR: 'invalid_input',
  UNAUTHORIZED: 'unauthorized',
  rate_limited: 'too_many_requests',
  forbidden: 'wrong_origin',
  payload_too_large: 'payload_too_large',
  unavailable: 'unavailable',
  invalid_request: 'device_code_invalid',
  expired_token: 'device_code_invalid',
  access_denied: 'device_code_invalid',
} as const;

function isKnownCode(code: string | undefined): code is keyof typeof AUTH_REASONS {
  return code !== undefined && Object.hasOwn(AUTH_REASONS, code);
}

/** Explains a failed request in the reader's language. The server's own messages are English. */
export function useErrorMessage(): (error: unknown) => string {
  const t = useTranslations();
  return (error) => {
    if (error instanceof AuthError) {
      return t(`errors.${isKnownCode(error.code) ? AUTH_REASONS[error.code] : 'internal'}`);
    }
    const { reason, requestId } = (isTRPCClientError<AppRouter>(error) && error.data) || {};
    const message = t(`errors.${reason ?? 'unreachable'}`);
    return requestId ? `${message} ${t('crash.reference', { digest: requestId })}` : message;
  };
}
