import type { QaFinding, QaSettings } from './types.ts';

export function blocksSaving({ rule, severity }: QaFinding, { blocking }: QaSettings): boolean {
  return blocking?.[rule] ?? severity === 'error';
}
