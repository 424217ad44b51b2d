import type { KeyAddress } from './types.ts';

/** For maps: the same for the same key, and for no other. */
export function identityOf({ namespace, path }: KeyAddress): string {
  return JSON.stringify([namespace, ...path]);
}

/** For people, as findings name a key. */
export function displayNameOf({ namespace, path }: KeyAddress): string {
  return namespace === '' ? path.join('.') : `${namespace}:${path.join('.')}`;
}
