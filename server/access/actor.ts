import { AppError } from '../errors.ts';
import type { CoreServices } from '../services.ts';
import type { Role } from './roles.ts';

export interface User {
  id: string;
  name: string;
  email: string;
  isOperator: boolean;
}

export type Actor =
  | { kind: 'stranger' }
  | { kind: 'user'; user: User; personalToken?: { id: string; name: string }; isCommandLine?: true }
  | { kind: 'apiKey'; name: string; organizationId: string; projectId: string | null; role: Role };

/** The first argument of every verb that someone calls. */
export interface Context extends CoreServices {
  actor: Actor;
}

export function requireKnownActor({ actor }: Context): Exclude<Actor, { kind: 'stranger' }> {
  if (actor.kind !== 'stranger') return actor;
  throw new AppError('unauthorized', 'Sign in, or send an API key in the x-api-key header.');
}

export function requireUser(context: Context): User {
  const actor = requireKnownActor(context);
  if (actor.kind === 'user') return actor.user;
  throw new AppError('forbidden', 'An API key cannot do this. Sign in as a person.');
}

/** `deed` completes "Only this server's operator can …". */
export function requireOperator(context: Context, deed: string): User {
  const user = requireUser(context);
  if (user.isOperator) return user;
  throw new AppError('forbidden', `Only this server's operator can ${deed}.`);
}
