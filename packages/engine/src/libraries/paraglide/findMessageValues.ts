import { concatenate } from '../../linking/concatenate.ts';
import type { LinkedCode } from '../../linking/linkCode.ts';
import { type Foreign, type Value, WILDCARD } from '../../linking/values.ts';
import type { Expression, FileFacts } from '../../scanners/facts.ts';

const GENERATED_MESSAGES = /(?:^|[/$#@])(?:paraglide(?:\/|-)|i18n\/)?messages(?:\/[\w-]+)?(?:\.js)?$/;

/**
 * The steps that lead on from the module of all messages: none for the module, or a key and what follows it.
 * The module is generated and seldom committed, so it is known by its path.
 */
export function stepsInMessages({ from, steps }: Foreign): Foreign['steps'] | undefined {
  const isGenerated =
    GENERATED_MESSAGES.test(from) && (!/messages\/[\w-]+$/.test(from) || from.includes('paraglide'));
  if (steps[0] === 'm' && (isGenerated || /paraglide|i18n/.test(from))) return steps.slice(1);
  return isGenerated ? steps : undefined;
}

/** The keys of the messages that code takes as values, to call them later: `{ label: m.home }`, `m[key]`. */
export function findMessageValues({ modules, evaluator }: LinkedCode): string[] {
  const stepsOf = (expression: Expression, module: FileFacts): Foreign['steps'][] =>
    evaluator
      .evaluate(expression, { module })
      .map((value: Value) => value.kind === 'foreign' && stepsInMessages(value))
      .filter((steps) => steps !== false && steps !== undefined);

  const keys = new Set<string>();
  for (const module of modules) {
    const isModule = (expression: Expression): boolean =>
      stepsOf(expression, module).some(({ length }) => length === 0);
    const imported = [...module.variables.values()].filter(
      ({ values: [value] }) => typeof value === 'object' && value.kind === 'import',
    );
    for (const expression of [...module.reads, ...imported]) {
      if (typeof expression === 'object' && expression.kind === 'member' && isModule(expression.object)) {
        for (const { text } of concatenate([evaluator.evaluate(expression.property, { module })]))
          keys.add(text);
      } else {
        for (const [key] of stepsOf(expression, module)) if (typeof key === 'string') keys.add(key);
      }
    }
    // `Reflect.get(m, key)` and the like.
    for (const { callee, args } of module.calls) {
      const isOwn = (): boolean =>
        evaluator.evaluate(callee, { module }).some(({ kind }) => kind === 'function');
      if (args.some((it) => typeof it === 'object' && it.kind === 'variable' && isModule(it)) && !isOwn())
        keys.add(WILDCARD);
    }
  }
  return [...keys];
}
