import type { FileText } from './types.ts';

const STATES = new Map<string, FileText['state']>([
  ['reviewed', 'reviewed'],
  ['signed-off', 'reviewed'],
  ['approved', 'approved'],
  ['final', 'approved'],
]);

/** Any other is a draft. */
export function stateOfLabel(label: string | undefined): FileText['state'] {
  return STATES.get(label?.trim().toLowerCase() ?? '');
}
