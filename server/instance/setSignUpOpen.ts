import { instanceSettings } from '#db/schema/index.ts';
import { type Context, requireOperator } from '../access/actor.ts';
import { SERVER, withAudit } from '../audit/recordAudit.ts';

export async function setSignUpOpen(context: Context, { open }: { open: boolean }): Promise<void> {
  requireOperator(context, 'open or close sign-up');
  await withAudit(context, SERVER, { action: 'server.sign_up_set', state: open ? 'open' : 'closed' }, (db) =>
    db
      .insert(instanceSettings)
      .values({ signUpOpen: open })
      .onConflictDoUpdate({ target: instanceSettings.id, set: { signUpOpen: open } }),
  );
}
