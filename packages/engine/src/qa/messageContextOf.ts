import type { CallSite, IncludedArguments, MessageContext } from '../rules/Rule.ts';
import { translatableWords } from '../text/words.ts';
import type { CheckerOptions, QaInput } from './types.ts';
import type { NameMask } from './wording/createNameMask.ts';

interface Surroundings {
  runtime: MessageContext['runtime'];
  maskNames: NameMask;
  canResolve: CheckerOptions['canResolve'];
}

/** One text is judged without the others, so a message that it includes may take anything. */
const UNKNOWN_MESSAGES: IncludedArguments = { needed: [], possible: [], isOpen: true };

export function messageContextOf(
  { key, context }: QaInput,
  { runtime, maskNames, canResolve }: Surroundings,
): MessageContext {
  let calls: CallSite[] | undefined;
  return {
    runtime,
    callSites: () =>
      (calls ??= (context?.calls ?? []).map((call) => ({ ...call, module: undefined, offset: 0 }))),
    isOrphan: () => context?.isOrphan ?? false,
    hasPluralForms: () => context?.hasPluralForms ?? false,
    isUniversal: (text) => context?.isUniversal === true || isMostlyNames(text, maskNames),
    canResolve: (reference) => canResolve?.(reference, key) ?? true,
    includedBy: () => UNKNOWN_MESSAGES,
  };
}

function isMostlyNames(text: string, maskNames: NameMask): boolean {
  const rest = maskNames(text);
  return rest !== text && translatableWords(rest).length < 2;
}
