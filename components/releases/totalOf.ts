import type { ReleaseLanguage } from './types.ts';

export function totalOf(
  languages: readonly ReleaseLanguage[],
  count: 'added' | 'changed' | 'removed' | 'heldBack',
): number {
  return languages.reduce((sum, language) => sum + language[count], 0);
}
