import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { passwordResetUrl } from '../accounts/emailPasswordReset.ts';
import { passwordField } from '../accounts/passwordField.ts';
import { COMMAND_LINE, recordAudit, SERVER } from '../audit/recordAudit.ts';
import { HOUR_MILLISECONDS } from '../days.ts';
import { AppError } from '../errors.ts';
import { emailField } from '../fields.ts';
import type { Services } from '../services.ts';

const VALID_MILLISECONDS = HOUR_MILLISECONDS;

export const resetPasswordInput = z.object({ email: emailField, password: passwordField.optional() });

/** Makes the link that a reset email would hold. Given a password, it uses that link at once. */
export async function resetPassword(
  { auth, config, db }: Services,
  { email, password }: z.infer<typeof resetPasswordInput>,
): Promise<{ email: string; url?: string }> {
  const { internalAdapter } = await auth.$context;
  const account = await internalAdapter.findUserByEmail(email);
  if (!account)
    throw new AppError('not_found', `No account has the address ${email}. Check it, and LOCALENS_DATA_DIR.`);

  // First, as better-auth writes outside our transactions, and no reset may go unrecorded.
  const by = password ? 'password' : 'link';
  await recordAudit(db, COMMAND_LINE, SERVER, { action: 'account.password_reset', email, by });
  const token = randomBytes(24).toString('hex');
  await internalAdapter.createVerificationValue({
    identifier: `reset-password:${token}`,
    value: account.user.id,
    expiresAt: new Date(Date.now() + VALID_MILLISECONDS),
  });
  if (!password) return { email, url: passwordResetUrl(config, token) };
  await auth.api.resetPassword({ body: { token, newPassword: password } });
  return { email };
}
