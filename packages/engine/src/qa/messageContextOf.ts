import type { CallSite, IncludedArguments, MessageContext } from '../rules/Rule.ts';
import type { KeyContext } from '../strings/types.ts';
import { translatableWords } from '../text/words.ts';
import type { NameMask } from './wording/createNameMask.ts';

/** One text is judged without the others, so a message that it includes may exist and take anything. */
const UNKNOWN_MESSAGES: IncludedArguments = { needed: [], possible: [], isOpen: true };

export function messageContextOf(
  runtime: MessageContext['runtime'],
  key: KeyContext = {},
  maskNames: NameMask,
): MessageContext {
  let calls: CallSite[] | undefined;
  return {
    runtime,
    callSites: () => (calls ??= (key.calls ?? []).map((call) => ({ ...call, module: undefined, offset: 0 }))),
    isOrphan: () => key.isOrphan ?? false,
    hasPluralForms: () => key.hasPluralForms ?? false,
    isUniversal: (text) => key.isUniversal === true || isMostlyNames(text, maskNames),
    canResolve: () => true,
    includedBy: () => UNKNOWN_MESSAGES,
  };
}

function isMostlyNames(text: string, maskNames: NameMask): boolean {
  const rest = maskNames(text);
  return rest !== text && translatableWords(rest).length < 2;
}
