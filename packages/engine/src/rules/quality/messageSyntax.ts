import { listOf, quote } from '../../text/phrasing.ts';
import type { MessageRule } from '../Rule.ts';
import { isOnlyUsedRaw } from './callSites.ts';

export const messageSyntax: MessageRule = {
  id: 'message-syntax',
  check(input) {
    const { problem, parts } = input.message;
    if (problem?.about === 'syntax' && !isOnlyUsedRaw(input)) {
      return { severity: 'error', message: `The message cannot be formatted: ${problem.reason}.` };
    }
    if (parts.references.length === 0) return undefined;
    const broken = parts.references.filter((reference) => !input.context.canResolve(reference));
    if (broken.length === 0) return undefined;
    return {
      severity: 'error',
      message: `The message includes ${listOf(broken.map(quote))}, which is no key.`,
    };
  },
};
