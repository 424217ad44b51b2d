import type { Expression, FileFacts, FunctionExpression } from '../scanners/facts.ts';
import { type Callers, Evaluator, type ResolveImport } from './Evaluator.ts';
import type { CallSite, Foreign } from './values.ts';

export interface LinkedCode {
  modules: readonly FileFacts[];
  evaluator: Evaluator;
  resolveImport: ResolveImport;
}

/** Joins the facts of single files by following imports and finding who calls each function. */
export function linkCode(modules: readonly FileFacts[], resolveImport: ResolveImport): LinkedCode {
  // This first evaluator knows no callers yet, so nothing that it remembers is kept.
  const draft = new Evaluator(resolveImport);
  const callers = new Map<FunctionExpression, Callers>();

  function callersOf(fn: FunctionExpression): Callers {
    const found = callers.get(fn) ?? { sites: [], foreign: [] };
    callers.set(fn, found);
    return found;
  }

  function noteCallbacks(callee: Foreign, site: CallSite): void {
    for (const argument of site.call.args) {
      const candidate =
        typeof argument === 'object' && argument.kind === 'object'
          ? argument.properties.get('children')
          : argument;
      if (!mayBeFunction(candidate)) continue;
      for (const value of draft.evaluate(candidate, site.place)) {
        if (value.kind === 'function')
          callersOf(value.node).foreign.push({ ...callee, steps: [...callee.steps, site] });
      }
    }
  }

  for (const module of modules) {
    const place = { module };
    for (const call of module.calls) {
      for (const callee of draft.evaluate(call.callee, place)) {
        if (callee.kind === 'foreign') noteCallbacks(callee, { call, place });
        if (callee.kind === 'function') {
          callersOf(callee.node).sites.push({ site: { call, place }, closure: callee.place.frame });
        }
      }
    }
  }

  const evaluator = new Evaluator(resolveImport);
  evaluator.callers = callers;
  return { modules, evaluator, resolveImport };
}

function mayBeFunction(expression: Expression | undefined): expression is Expression {
  return typeof expression === 'object' && (expression.kind === 'function' || expression.kind === 'variable');
}

/** The calls written with one of some names, such as `init`, whatever they are called on. */
export function callsNamed({ modules }: LinkedCode, name: RegExp): CallSite[] {
  return modules.flatMap((module) =>
    module.calls.filter((call) => name.test(call.name)).map((call) => ({ call, place: { module } })),
  );
}
