import { displayNameOf } from '@localens/engine/strings';
import type { Row } from './types.ts';

export function keyNameOf({ namespace, name }: Pick<Row, 'namespace' | 'name'>): string {
  return displayNameOf({ namespace, path: [name] });
}
