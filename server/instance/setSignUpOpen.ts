import { instanceSettings } from '#db/schema/index.ts';
import { type Context, requireOperator } from '../access/actor.ts';

export async function setSignUpOpen(context: Context, { open }: { open: boolean }): Promise<void> {
  requireOperator(context, 'open or close sign-up');
  await context.db
    .insert(instanceSettings)
    .values({ signUpOpen: open })
    .onConflictDoUpdate({ target: instanceSettings.id, set: { signUpOpen: open } });
}
