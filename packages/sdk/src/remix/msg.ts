import type { Messages } from '../core/types.ts';

/** A message as plain text, for `meta` functions and other places that have no hooks. */
export function msg(namespace: Messages | undefined, key: string, fallback: string = key): string {
  const text = namespace?.[key] ?? key.split('.').reduce((group, name) => group?.[name], namespace);
  return typeof text === 'string' ? text : fallback;
}
