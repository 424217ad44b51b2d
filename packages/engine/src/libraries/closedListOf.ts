import type { Evaluator } from '../linking/Evaluator.ts';
import { literalsOf } from '../linking/toPlainData.ts';
import { isNothing, type Values } from '../linking/values.ts';

/** The items of a list in the settings, unless some of them are only known at run time. */
export function closedListOf(evaluator: Evaluator, values: Values): string[] | undefined {
  const items = evaluator.flatten(values).filter((item) => !isNothing(item));
  const literals = literalsOf(evaluator, items);
  return literals.length > 0 && literals.length === items.length ? literals : undefined;
}
