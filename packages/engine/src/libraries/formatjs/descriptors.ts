import type { Evaluator } from '../../linking/Evaluator.ts';
import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import { itemsOf } from '../../linking/members.ts';
import { toPlainData } from '../../linking/toPlainData.ts';
import {
  type CallSite,
  type Certainty,
  isCallSite,
  isNothing,
  UNKNOWN_VALUES,
  type Value,
  type Values,
  weaken,
  WILDCARD,
} from '../../linking/values.ts';

export interface Descriptor {
  /** Empty where the build derives the id. */
  ids: Values;
  defaultMessage: string | undefined;
  hasDefault: boolean;
  description: unknown;
  /** For `defineMessages({ title: 'Text' })`, whose id a Babel plugin makes of the file's path and this name. */
  shorthand?: { path: string; name: string };
  certainty: Certainty;
}

/** A descriptor at the place where `formatjs extract` finds it. */
export interface Definition {
  descriptor: Descriptor;
  site: CallSite;
  /** Its name in a table of `defineMessages`. */
  name?: string;
}

export const FORMAT_CALL = /(?:^|\.)(?:\$?formatMessage|formatHTMLMessage|\$t)$/;
export const FORMAT_COMPONENT = /^Formatted(?:HTML)?Message$/;
const DEFINE_CALL = /(?:^|\.)defineMessages?$/;
const DEFINERS = new Set<unknown>(['defineMessage', 'defineMessages']);
const MAX_SPREADS = 4;
/** No code can write this property name. */
const SHORTHAND = WILDCARD;

/** `defineMessages` returns its argument, so what was done to its result is done to that instead. */
export function seeThrough(evaluator: Evaluator, values: Values): Values {
  return values.flatMap((value) => {
    if (value.kind !== 'foreign') return value;
    const index = value.steps.findIndex((step) => DEFINERS.has(step));
    const site = value.steps[index + 1];
    if (index === -1 || !isCallSite(site)) return value;
    let found = tablesOf(evaluator, site);
    for (const step of value.steps.slice(index + 2)) {
      if (step === WILDCARD) found = found.flatMap((holder) => itemsOf(evaluator, holder));
      else found = typeof step === 'string' ? evaluator.property(found, step) : UNKNOWN_VALUES;
    }
    return weaken(found, value.certainty);
  });
}

/** Gives each entry that is a bare text an object of its own, by which its origin is known later. */
function tablesOf(evaluator: Evaluator, site: CallSite): Values {
  const tables = evaluator.argument(site, 0);
  if (site.call.name.endsWith('defineMessage')) return tables;
  return tables.map((table) => {
    if (table.kind !== 'object') return table;
    const properties = new Map(table.node.properties);
    for (const [name, entry] of properties) {
      if (typeof entry !== 'string' && entry.kind !== 'template') continue;
      const fields = new Map([
        ['defaultMessage', entry],
        [SHORTHAND, name],
      ]);
      properties.set(name, { kind: 'object', properties: fields, spreads: [], computed: [] });
    }
    return { ...table, node: { ...table.node, properties } };
  });
}

/** Each descriptor that some values can be. Undefined stands for one that cannot be followed. */
export function descriptorsOf(evaluator: Evaluator, values: Values, depth = 0): (Descriptor | undefined)[] {
  return seeThrough(evaluator, values).flatMap((value) => {
    if (value.kind === 'constant') return [];
    if (value.kind !== 'object' || depth > MAX_SPREADS) return [undefined];
    const { properties, spreads } = value.node;
    if (properties.has('id') || properties.has('defaultMessage')) return readDescriptor(evaluator, value);
    const spread = spreads.flatMap((from) => evaluator.evaluate(from, value.place));
    return descriptorsOf(evaluator, weaken(spread, value.certainty), depth + 1);
  });
}

function readDescriptor(evaluator: Evaluator, holder: Extract<Value, { kind: 'object' }>): Descriptor {
  const field = (name: string): Values =>
    seeThrough(evaluator, evaluator.property([holder], name)).filter((value) => !isNothing(value));
  const defaults = field('defaultMessage');
  const text = defaults.length === 1 ? toPlainData(evaluator, defaults) : undefined;
  const name = holder.node.properties.get(SHORTHAND);
  // With its own text, a descriptor does not get an id from the props that are spread into it.
  const isDerived = !holder.node.properties.has('id') && typeof text === 'string';
  return {
    ids: field('id').filter(({ kind }) => !isDerived || kind === 'text'),
    defaultMessage: typeof text === 'string' ? text : undefined,
    hasDefault: defaults.length > 0,
    description: toPlainData(evaluator, field('description')),
    ...(typeof name === 'string' && { shorthand: { path: holder.place.module.path, name } }),
    certainty: holder.certainty,
  };
}

export function findDefinitions(code: LinkedCode): Definition[] {
  const { evaluator } = code;
  const written = (site: CallSite, values: Values, name?: string): Definition[] =>
    values.flatMap((value) =>
      value.kind === 'object' && ['id', 'defaultMessage'].some((field) => value.node.properties.has(field))
        ? { descriptor: readDescriptor(evaluator, value), site, ...(name !== undefined && { name }) }
        : [],
    );

  const pattern = new RegExp(
    [DEFINE_CALL, FORMAT_CALL, FORMAT_COMPONENT].map(({ source }) => source).join('|'),
  );
  return callsNamed(code, pattern).flatMap((site) => {
    if (!site.call.name.endsWith('defineMessages')) return written(site, evaluator.argument(site, 0));
    return [
      ...prefixedEntries(evaluator, site),
      ...tablesOf(evaluator, site).flatMap((table) =>
        table.kind === 'object'
          ? [...table.node.properties.keys()].flatMap((name) =>
              written(site, evaluator.property([table], name), name),
            )
          : [],
      ),
    ];
  });
}

/** A project's own `defineMessages('cart', { title: 'Text' })`, which stands in for the Babel plugin. */
function prefixedEntries(evaluator: Evaluator, site: CallSite): Definition[] {
  const [prefix, table] = site.call.args;
  if (typeof prefix !== 'string' || typeof table !== 'object' || table.kind !== 'object') return [];
  return Array.from(table.properties, ([name, defaultMessage]) => {
    const properties = new Map([
      ['id', `${prefix}.${name}`],
      ['defaultMessage', defaultMessage],
    ]);
    const [value] = evaluator.evaluate({ kind: 'object', properties, spreads: [], computed: [] }, site.place);
    return value?.kind === 'object' ? [{ descriptor: readDescriptor(evaluator, value), site, name }] : [];
  }).flat();
}
