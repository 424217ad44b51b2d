import type { QaSettings } from './types.ts';
import { OFF_BY_DEFAULT, type QaRuleId } from './vocabulary.ts';

export function isRuleOn(rule: QaRuleId, { rules }: QaSettings): boolean {
  const level = rules?.[rule];
  return level === undefined ? !OFF_BY_DEFAULT.has(rule) : level !== 'off';
}
