import type { Evaluator } from './Evaluator.ts';
import { namesOf } from './members.ts';
import { type Values, WILDCARD } from './values.ts';

const MAX_DEPTH = 4;

/** Settings as plain data, taking the first literal that each can be. What is not literal is undefined. */
export function toPlainData(evaluator: Evaluator, values: Values, depth = 0): unknown {
  if (depth > MAX_DEPTH) return undefined;
  for (const value of values) {
    if (value.kind === 'text' && !value.text.includes(WILDCARD)) return value.text;
    if (value.kind === 'constant' && value.value !== null) return value.value;
    if (value.kind === 'array') {
      return evaluator.flatten([value]).map((item) => toPlainData(evaluator, [item], depth + 1));
    }
    if (value.kind === 'object') {
      const read = (name: string): unknown =>
        toPlainData(evaluator, evaluator.property(values, name), depth + 1);
      return Object.fromEntries(namesOf(evaluator, values).names.map((name) => [name, read(name)]));
    }
  }
  return undefined;
}

/** The literal texts among some values, those in arrays included. */
export function literalsOf(evaluator: Evaluator, values: Values): string[] {
  return evaluator
    .flatten(values)
    .flatMap((value) => (value.kind === 'text' && !value.text.includes(WILDCARD) ? value.text : []));
}
