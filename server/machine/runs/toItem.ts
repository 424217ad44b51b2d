import { displayNameOf } from '@localens/engine/strings';
import type { Item } from '@localens/engine/translate';
import type { Key } from '../../store/rows.ts';

export function toItem(key: Key): Item {
  const { source, isJson, plural, context } = key;
  return { kind: 'message', name: displayNameOf(key), source, isJson, plural, context };
}
