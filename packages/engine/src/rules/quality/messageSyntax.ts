import { looksLikeCode } from '../../text/isVerbatim.ts';
import { listOf, quote } from '../../text/phrasing.ts';
import type { MessageInput, MessageRule } from '../Rule.ts';
import { isOnlyUsedRaw } from './callSites.ts';

export const messageSyntax: MessageRule = {
  id: 'message-syntax',
  sparesRoutineText: true,
  check(input) {
    const { problem, parts } = input.message;
    if (problem?.about === 'syntax' && !isOnlyUsedRaw(input)) {
      const severity = isSampleShownUnparsed(input) ? 'warning' : 'error';
      return { severity, message: `The message cannot be formatted: ${problem.reason}.` };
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

/** Given no values, next-intl parses a message only in development. A sample of JSON then reaches users as meant. */
function isSampleShownUnparsed({ message, context }: MessageInput): boolean {
  if (!context.runtime.tagsAreArguments || !looksLikeCode(message.text) || message.text.startsWith('{{'))
    return false;
  return context.callSites().every(({ rendering }) => rendering !== 'rich');
}
