import { displayNameOf } from '@localens/engine/strings';
import type { Item } from '@localens/engine/translate';
import type { Key } from './rows.ts';

/** A key's source text, as an engine or a reviewer takes it. */
export function toItem(key: Key): Item & { kind: 'message' } {
  const { source, isJson, plural, context } = key;
  return { kind: 'message', name: displayNameOf(key), source, isJson, plural, context };
}
