import type { Evaluator } from '../../linking/Evaluator.ts';
import { ANY_NAMES, namesOf, NO_NAMES } from '../../linking/members.ts';
import {
  type CallSite,
  Certainty,
  type Foreign,
  isCallSite,
  isNothing,
  textsOf,
  type Value,
  type Values,
  WILDCARD,
} from '../../linking/values.ts';
import type { KeyUse } from '../Library.ts';
import type { Macro } from './macros/findMacros.ts';
import { messageIds } from './messageIds.ts';

/** Starts a further address of each key that someone named. No key built at run time can be a macro's hash. */
export const NAMED = 'id:';

const DESCRIPTOR_MACROS = new Set<unknown>(['msg', 'defineMessage']);

export function keyUseOfMacro({ id, message, context, kind, names }: Macro): KeyUse {
  const addresses = id === null ? [NAMED + WILDCARD] : id ? [id] : messageIds(message, context);
  return {
    addresses,
    wanted: { namespace: '', path: id === null ? WILDCARD : (addresses[0] ?? '') },
    scopes: [NAMED],
    certainty: id === null ? Certainty.maybe : Certainty.direct,
    rendering: kind === 'markup' ? 'rich' : 'text',
    values: names ? { names: names.values, isOpen: false } : ANY_NAMES,
    tags: names ? { names: names.tags, isOpen: false } : ANY_NAMES,
    hasDefaultText: message !== '',
  };
}

/** `i18n._(id, values, { message })`, or the same with a descriptor in place of the id. */
export function usesOfCall(evaluator: Evaluator, site: CallSite, keys: Values): KeyUse[] {
  const given = evaluator.argument(site, 1);
  const options = evaluator.argument(site, 2);
  return keys.flatMap((key) => {
    if (key.kind !== 'object') return usesOf(evaluator, [key], given, options);
    const own = evaluator.property([key], 'values').filter((value) => !isNothing(value));
    return usesOf(evaluator, evaluator.property([key], 'id'), own.length > 0 ? own : given, [key]);
  });
}

/** The `<Trans id>` of `@lingui/react`. */
export function usesOfTrans(evaluator: Evaluator, site: CallSite): KeyUse[] {
  const props = evaluator.argument(site, 0);
  const prop = (name: string): Values => evaluator.property(props, name);
  const tags = namesOf(evaluator, prop('components'));
  return usesOf(evaluator, prop('id'), prop('values'), props).map((use) => ({
    ...use,
    rendering: 'rich',
    tags,
  }));
}

function usesOf(evaluator: Evaluator, ids: Values, values: Values, descriptors: Values): KeyUse[] {
  // The macro that made a descriptor counts as its use.
  const unexplained = ids.filter((id) => !isFromMacro(id));
  if (unexplained.length === 0 && ids.length > 0) return [];
  return textsOf(unexplained).map(({ text, certainty }) => ({
    // A template with spaces is source text, as the tags of community bindings take it.
    addresses: [text.includes(WILDCARD) && !/\s/.test(text) ? NAMED + text : text],
    wanted: { namespace: '', path: text },
    scopes: [NAMED],
    certainty,
    rendering: 'text',
    values: namesOf(evaluator, values),
    tags: NO_NAMES,
    hasDefaultText:
      /\s/.test(text) || evaluator.property(descriptors, 'message').some(({ kind }) => kind === 'text'),
  }));
}

function isFromMacro(value: Value): boolean {
  return value.kind === 'foreign' && DESCRIPTOR_MACROS.has(value.steps[0]) && isCallSite(value.steps[1]);
}

/** Which part of the runtime API a value is, if any. */
export function apiOf({ from, steps }: Foreign): 'translate' | 'Trans' | undefined {
  if (!from.startsWith('@lingui/')) return undefined;
  const last = steps.at(-1);
  if (last === '_' || last === 't') return 'translate';
  return (last === 'Trans' || last === 'TransNoContext') && !from.endsWith('macro') ? 'Trans' : undefined;
}
