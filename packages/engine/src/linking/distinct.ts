import type { Value, Values } from './values.ts';

const WORTH_THE_WORK = 16;

function identityOf(value: Value): unknown {
  switch (value.kind) {
    case 'unknown':
      return undefined;
    case 'constant':
      return value.value;
    case 'text':
      return value.text;
    case 'array':
    case 'object':
    case 'function':
      // Inside a call, the same code can stand for different values.
      return value.place.frame ? value : value.node;
    default:
      return value;
  }
}

/** Reading a property of thousands of values mostly gives the same few, and each later step pays for all. */
export function distinct(values: Values): Values {
  if (values.length < WORTH_THE_WORK) return values;
  const seenCertainties = new Map<unknown, number>();
  return values.filter((value) => {
    const identity = identityOf(value);
    const seen = seenCertainties.get(identity) ?? 0;
    seenCertainties.set(identity, seen | (1 << value.certainty));
    return (seen & (1 << value.certainty)) === 0;
  });
}
