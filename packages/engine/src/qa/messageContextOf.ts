import type { CallSite, IncludedArguments, MessageContext } from '../rules/Rule.ts';
import type { KeyContext } from '../strings/types.ts';

/** One text is judged without the others, so a message that it includes may exist and take anything. */
const UNKNOWN_MESSAGES: IncludedArguments = { needed: [], possible: [], isOpen: true };

export function messageContextOf(runtime: MessageContext['runtime'], key: KeyContext = {}): MessageContext {
  let calls: CallSite[] | undefined;
  return {
    runtime,
    callSites: () => (calls ??= (key.calls ?? []).map((call) => ({ ...call, module: undefined, offset: 0 }))),
    isOrphan: () => key.isOrphan ?? false,
    hasPluralForms: () => key.hasPluralForms ?? false,
    isUniversal: () => key.isUniversal ?? false,
    canResolve: () => true,
    includedBy: () => UNKNOWN_MESSAGES,
  };
}
