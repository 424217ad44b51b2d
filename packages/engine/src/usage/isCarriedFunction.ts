import type { Call, Expression } from '../scanners/facts.ts';

const DOTTED_KEY = /^[\w-]+(?:[.:][\w-]+)+$/;

/** A function out of a ref, a context or a field. It may be a translator that was put there under any name. */
export function isCarriedFunction({ name, callee, args: [first] }: Call): boolean {
  if (first === undefined || typeof callee === 'string') return false;
  if (name.endsWith('.current')) return true;
  // A class calls many methods that it inherits, with words that are keys by chance.
  if (name.startsWith('.'))
    return typeof first === 'string' && (DOTTED_KEY.test(first) || isOwnField(callee));
  const origin = callee.kind === 'variable' ? callee.values[0] : undefined;
  return (
    typeof origin === 'object' && origin.kind === 'call' && /(?:^|\.)(?:use|get)Context$/.test(origin.name)
  );
}

function isOwnField(callee: Exclude<Expression, string>): boolean {
  if (callee.kind !== 'member') return false;
  const { object, property } = callee;
  return (
    typeof object === 'object' &&
    object.kind === 'object' &&
    typeof property === 'string' &&
    object.properties.has(property)
  );
}
