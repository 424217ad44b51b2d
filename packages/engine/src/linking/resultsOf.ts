import type { Evaluator } from './Evaluator.ts';
import type { Values } from './values.ts';

/** The values, with each function replaced by what it returns: options and keys may be given either way. */
export function resultsOf(evaluator: Evaluator, values: Values): Values {
  return values.flatMap((value) =>
    value.kind === 'function'
      ? value.node.returns.flatMap((result) => evaluator.evaluate(result, value.place))
      : value,
  );
}
