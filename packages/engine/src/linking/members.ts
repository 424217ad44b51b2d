import { distinct } from './distinct.ts';
import type { Evaluator } from './Evaluator.ts';
import {
  Certainty,
  isNothing,
  NO_VALUE,
  textValue,
  UNKNOWN_VALUES,
  type Value,
  type Values,
  weaken,
  WILDCARD,
} from './values.ts';

/** Bounds `{ ...state }` chains, which can spread an object into itself. */
const MAX_SPREADS = 4;
const INDEX = /^\d+$/;

/** How far a walk through spreads has come. Objects that spread each other are each opened once. */
interface Descent {
  depth: number;
  opened: Set<unknown>;
}

function throughSpreads(
  evaluator: Evaluator,
  { node, place }: Extract<Value, { kind: 'object' }>,
  descent: Descent | undefined,
  read: (from: Value, descent: Descent) => Values,
): Values {
  if (node.spreads.length === 0) return [];
  const { depth = 0, opened = new Set() } = descent ?? {};
  if (depth >= MAX_SPREADS) return UNKNOWN_VALUES;
  const sources = node.spreads.flatMap((spread) => {
    const values = evaluator.evaluate(spread, place);
    if (opened.has(values)) return [];
    opened.add(values);
    return values;
  });
  return distinct(sources.flatMap((from) => read(from, { depth: depth + 1, opened })));
}

export function memberOf(evaluator: Evaluator, holder: Value, name: string, descent?: Descent): Values {
  switch (holder.kind) {
    case 'foreign':
      return evaluator.extend(holder, name);
    case 'module':
      return evaluator.exported(holder.module, name) ?? UNKNOWN_VALUES;
    case 'object': {
      const own = holder.node.properties.get(name);
      if (own !== undefined) return weaken(evaluator.evaluate(own, holder.place), holder.certainty);
      const computed = holder.node.computed.flatMap((value) => evaluator.evaluate(value, holder.place));
      const spread = throughSpreads(evaluator, holder, descent, (from, deeper) =>
        memberOf(evaluator, from, name, deeper),
      );
      const found = [...weaken(computed, Certainty.maybe), ...spread].filter((value) => !isNothing(value));
      return found.length > 0 ? weaken(found, holder.certainty) : NO_VALUE;
    }
    case 'array': {
      if (!INDEX.test(name)) return UNKNOWN_VALUES;
      if (!holder.node.isPositional) return weaken(itemsOf(evaluator, holder), Certainty.maybe);
      const item = holder.node.items[Number(name)];
      return item === undefined ? NO_VALUE : weaken(evaluator.evaluate(item, holder.place), holder.certainty);
    }
    case 'text':
      // `Array.isArray(ns) ? ns[0] : ns` indexes a string only in the branch that never runs.
      return INDEX.test(name) ? [] : UNKNOWN_VALUES;
    case 'constant':
      return NO_VALUE;
    default:
      return UNKNOWN_VALUES;
  }
}

/** The items of an array, or the values of an object. */
export function itemsOf(evaluator: Evaluator, holder: Value, descent?: Descent): Values {
  switch (holder.kind) {
    case 'foreign':
      return evaluator.extend(holder, WILDCARD);
    case 'array': {
      const items = holder.node.items.flatMap((item) => evaluator.evaluate(item, holder.place));
      return weaken(items, holder.certainty);
    }
    case 'object': {
      const { properties, computed } = holder.node;
      const own = [...properties.values(), ...computed].flatMap((value) =>
        evaluator.evaluate(value, holder.place),
      );
      const spread = throughSpreads(evaluator, holder, descent, (from, deeper) =>
        itemsOf(evaluator, from, deeper),
      );
      return weaken([...own, ...spread], holder.certainty);
    }
    case 'constant':
      return [];
    default:
      return UNKNOWN_VALUES;
  }
}

export function keysOf(evaluator: Evaluator, holder: Value, descent?: Descent): Values {
  if (holder.kind === 'constant') return [];
  if (holder.kind !== 'object') return UNKNOWN_VALUES;
  const own = Array.from(holder.node.properties.keys(), (name) => textValue(name, Certainty.each));
  const spread = throughSpreads(evaluator, holder, descent, (from, deeper) =>
    keysOf(evaluator, from, deeper),
  );
  const computed = holder.node.computed.length > 0 ? UNKNOWN_VALUES : [];
  return weaken([...own, ...spread, ...computed], holder.certainty);
}

/** The property names of some objects. `isOpen` says that there may be more. */
export interface Names {
  names: readonly string[];
  isOpen: boolean;
}

export const NO_NAMES: Names = { names: [], isOpen: false };
export const ANY_NAMES: Names = { names: [], isOpen: true };

export function namesOf(evaluator: Evaluator, holders: Values): Names {
  if (holders === NO_VALUE) return NO_NAMES;
  const only = holders.length === 1 && holders[0]?.kind === 'object' ? holders[0].node : undefined;
  if (only?.spreads.length === 0)
    return { names: [...only.properties.keys()], isOpen: only.computed.length > 0 };
  const keys = holders.flatMap((holder) => keysOf(evaluator, holder));
  const names = keys.flatMap((key) => (key.kind === 'text' ? key.text : []));
  return { names, isOpen: names.length < keys.length || holders.length === 0 };
}

export function mergeNames(...all: Names[]): Names {
  return { names: all.flatMap(({ names }) => names), isOpen: all.some(({ isOpen }) => isOpen) };
}
