import type { ImportResult } from '../types.ts';

export function totalOf({ languages }: ImportResult, ...kinds: ('added' | 'changed' | 'broken')[]): number {
  return languages
    .flatMap((language) => kinds.map((kind) => language[kind].count))
    .reduce((a, b) => a + b, 0);
}
