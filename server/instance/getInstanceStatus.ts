import { instanceSettings, users } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';

interface InstanceStatus {
  needsOperator: boolean;
  signUpOpen: boolean;
  emailEnabled: boolean;
}

/** Public: the sign-in pages need it. */
export async function getInstanceStatus({ db, config }: CoreServices): Promise<InstanceStatus> {
  const [[anyUser], [settings]] = await Promise.all([
    db.select({ id: users.id }).from(users).limit(1),
    db.select().from(instanceSettings),
  ]);
  return {
    needsOperator: !anyUser,
    signUpOpen: settings?.signUpOpen ?? false,
    emailEnabled: config.smtp !== undefined,
  };
}
