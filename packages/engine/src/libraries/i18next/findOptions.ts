import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import type { Values } from '../../linking/values.ts';
import type { Expression, ObjectExpression } from '../../scanners/facts.ts';

const SETUP_FILE = /i18n|config|setup|locali[sz]|lang|(?:^|\/)(?:main|app|server|index)\.\w+$/i;
const MAX_DEPTH = 8;

/** The objects that configure i18next. */
export function findOptions(code: LinkedCode): Values {
  const { evaluator, modules } = code;
  const initOptions = callsNamed(code, /(?:^|\.)(?:init|createInstance|cloneInstance)$/)
    .filter(({ call, place }) => {
      const callees = evaluator.evaluate(call.callee, place);
      return (
        /i18n/i.test(call.name) ||
        callees.some((callee) => callee.kind === 'foreign' && callee.from.includes('i18next'))
      );
    })
    .flatMap((site) => evaluator.argument(site, 0));
  const nextOptions = modules
    .filter(({ path }) => path.includes('next-i18next.config.'))
    .flatMap((module) => evaluator.exported(module, 'default') ?? []);
  const options = [...initOptions, ...nextOptions];
  if (options.some(({ kind }) => kind === 'object')) return options;
  const handed = findHandedOptions(code);
  return [...options, ...handed, ...evaluator.property(handed, 'i18nextOptions')];
}

/** A framework's plugin calls `init` itself, with options that the app hands to it. */
function findHandedOptions({ evaluator, modules }: LinkedCode): Values {
  return modules
    .filter(({ path }) => SETUP_FILE.test(path))
    .flatMap((module) => {
      const found = new Set<ObjectExpression>();
      const visited = new Set<Expression>();
      function visit(expression: Expression, depth: number): void {
        if (typeof expression === 'string' || depth > MAX_DEPTH || visited.has(expression)) return;
        visited.add(expression);
        if (expression.kind === 'object' && expression.properties.has('fallbackLng')) found.add(expression);
        for (const part of partsOf(expression)) visit(part, depth + 1);
      }
      for (const root of [...module.variables.values(), ...module.exports.values(), ...module.calls])
        visit(root, 0);
      return [...found].flatMap((object) => evaluator.evaluate(object, { module }));
    });
}

function partsOf(expression: Exclude<Expression, string>): Iterable<Expression> {
  switch (expression.kind) {
    case 'object':
      return expression.properties.values();
    case 'array':
      return expression.items;
    case 'function':
      return expression.returns;
    case 'variable':
      return expression.values;
    case 'call':
      return expression.args;
    default:
      return [];
  }
}
