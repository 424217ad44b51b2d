import { verifyPassword } from 'better-auth/crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { credentials } from '#db/schema/index.ts';
import { type Context, requireUser } from '../access/actor.ts';
import { AppError } from '../errors.ts';
import { guessPassword } from '../limits/guessPassword.ts';
import { PASSWORD_LENGTH } from './passwordField.ts';

export const passwordConfirmation = z.object({ password: z.string().max(PASSWORD_LENGTH.max) });

/** For what an open browser tab alone must not be able to do. */
export async function confirmPassword(context: Context, password: string): Promise<void> {
  const { id } = requireUser(context);
  const [stored] = await context.db
    .select({ hash: credentials.password })
    .from(credentials)
    .where(eq(credentials.userId, id));
  const check = async (): Promise<boolean> =>
    !!stored?.hash && verifyPassword({ hash: stored.hash, password });
  if (!(await guessPassword(context, id, check)))
    throw new AppError('wrong_password', 'That is not your password. Try again, or reset it.');
}
