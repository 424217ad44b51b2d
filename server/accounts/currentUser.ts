import type { User } from '../access/actor.ts';
import { requestContext } from '../trpc/requestContext.ts';

/** For server components: the signed-in user, or null. */
export async function currentUser(): Promise<User | null> {
  const { actor } = await requestContext();
  return actor.kind === 'user' ? actor.user : null;
}
