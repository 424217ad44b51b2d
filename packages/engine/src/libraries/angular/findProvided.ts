import type { LinkedCode } from '../../linking/linkCode.ts';
import type { Values } from '../../linking/values.ts';
import type { Expression } from '../../scanners/facts.ts';

/** The values of `{ provide: TOKEN, useValue }`, in a decorator, a route or a constant. */
export function findProvided({ modules, evaluator }: LinkedCode, token: string): Values {
  function valuesIn(node: Expression | undefined): Expression[] {
    if (typeof node !== 'object') return [];
    if (node.kind === 'array') return node.items.flatMap(valuesIn);
    if (node.kind !== 'object') return [];
    const provided = node.properties.get('provide');
    const isToken = typeof provided === 'object' && provided.kind === 'variable' && provided.name === token;
    return isToken
      ? [node.properties.get('useValue') ?? []].flat()
      : [...node.properties.values()].flatMap(valuesIn);
  }

  return modules
    .filter(({ variables }) => variables.has(token))
    .flatMap((module) =>
      [
        ...[...module.variables.values()].flatMap(({ values }) => values),
        ...module.exports.values(),
        ...module.calls.flatMap(({ args }) => args),
      ]
        .flatMap(valuesIn)
        .flatMap((value) => evaluator.evaluate(value, { module })),
    );
}
