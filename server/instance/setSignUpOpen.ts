import { instanceSettings } from '#db/schema/index.ts';
import { type Context, requireUser } from '../access/actor.ts';
import { AppError } from '../errors.ts';

export async function setSignUpOpen(context: Context, { open }: { open: boolean }): Promise<void> {
  if (!requireUser(context).isOperator) {
    throw new AppError('forbidden', "Only this server's operator can open or close sign-up.");
  }
  await context.db
    .insert(instanceSettings)
    .values({ signUpOpen: open })
    .onConflictDoUpdate({ target: instanceSettings.id, set: { signUpOpen: open } });
}
