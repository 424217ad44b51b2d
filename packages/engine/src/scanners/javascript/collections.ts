import { type Expression, UNKNOWN } from '../facts.ts';

/** `['status', id].join('.')` and `'status.'.concat(id)` are templates. */
export function joinedText(method: string, receiver: Expression, args: Expression[]): Expression | undefined {
  if (method === 'concat' && typeof receiver === 'string')
    return { kind: 'template', parts: [receiver, ...args] };
  if (method !== 'join' || typeof receiver === 'string' || receiver.kind !== 'array') return undefined;
  const [separator] = args;
  if (!receiver.isPositional || typeof separator !== 'string' || !/^[.:_/-]$/.test(separator))
    return undefined;
  return { kind: 'template', parts: receiver.items.flatMap((item) => [separator, item]).slice(1) };
}

/** A `Map` that is written out in full is a table, of which `get` gives one value. */
export function tableOfPairs(pairs: Expression): Expression | undefined {
  if (typeof pairs === 'string' || pairs.kind !== 'array' || !pairs.isPositional || pairs.items.length < 2)
    return undefined;
  const value: Expression = {
    kind: 'member',
    object: { kind: 'item', of: pairs, visits: 'some' },
    property: '1',
  };
  const get: Expression = { kind: 'function', returns: [value] };
  return { kind: 'object', properties: new Map([['get', get]]), spreads: [UNKNOWN], computed: [] };
}
