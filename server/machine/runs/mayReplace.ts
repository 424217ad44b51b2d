import type { Translation } from '../../store/rows.ts';
import type { RunOrder } from './runOrder.ts';

type Stored = Pick<Translation, 'state' | 'origin' | 'outdatedFrom'>;

/** No person has written, imported, pushed, reviewed or approved it. */
export function isMachineDraft({ state, origin }: Stored): boolean {
  return origin === 'machine' && state === 'draft';
}

export function mayReplace(stored: Stored, replace: RunOrder['replace']): boolean {
  if (stored.state === 'untranslated' || replace === 'all') return true;
  return isMachineDraft(stored) && (replace === 'machine' || stored.outdatedFrom !== null);
}
