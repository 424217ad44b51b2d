import { and, eq } from 'drizzle-orm';
import type { z } from 'zod';
import { users } from '#db/schema/index.ts';
import { type Context, requireOperator } from '../access/actor.ts';
import { recordAudit, SERVER } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { emailField } from '../fields.ts';
import { confirmPassword, passwordConfirmation } from './confirmPassword.ts';

export const handOverInput = passwordConfirmation.extend({ email: emailField });

/** A server has one operator. This makes another account that one. */
export async function handOver(
  context: Context,
  { email, password }: z.infer<typeof handOverInput>,
): Promise<void> {
  const operator = requireOperator(context, 'hand it over');
  await confirmPassword(context, password);
  await context.db.transaction(async (db) => {
    const resigned = await db
      .update(users)
      .set({ isOperator: false })
      .where(and(eq(users.id, operator.id), eq(users.isOperator, true)))
      .returning({ id: users.id });
    if (resigned.length === 0) throw new AppError('forbidden', 'You have handed this server over already.');
    const [heir] = await db
      .update(users)
      .set({ isOperator: true, isMetered: false })
      .where(eq(users.email, email))
      .returning();
    if (!heir || heir.id === operator.id)
      throw new AppError(
        'no_account',
        `No other account has the address ${email}. Invite that person first.`,
      );
    await recordAudit(db, context.actor, SERVER, { action: 'server.handed_over', name: heir.name, email });
  });
}
