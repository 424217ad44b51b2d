import type { Call, Expression } from '../scanners/facts.ts';

const TRANSLATOR_VARIABLE = /^\$?t(?:$|[A-Z])|^translat/;

/** The arguments, options and props that are named like a translator. Hooks only depend on theirs. */
export function findHandedTranslators({ name, args }: Call): Expression[] {
  const found: Expression[] = [];
  for (const argument of args) {
    const isObject = typeof argument === 'object' && argument.kind === 'object';
    for (const value of isObject ? argument.properties.values() : [argument]) {
      if (isNamedLikeTranslator(value)) found.push(value);
    }
  }
  return found.length > 0 && /^use[A-Z]/.test(name) ? [] : found;
}

function isNamedLikeTranslator(value: Expression): boolean {
  if (typeof value === 'string') return false;
  if (value.kind === 'member') return value.property === 't' || value.property === '$t';
  return (value.kind === 'variable' || value.kind === 'global') && TRANSLATOR_VARIABLE.test(value.name);
}
