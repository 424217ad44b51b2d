import type { Call, Expression, FileFacts, FunctionExpression } from '../scanners/facts.ts';
import { concatenate } from './concatenate.ts';
import { distinct } from './distinct.ts';
import { GLOBALS } from './findAutoImports.ts';
import { itemsOf, keysOf, memberOf } from './members.ts';
import { TypeResolver } from './TypeResolver.ts';
import {
  type CallSite,
  Certainty,
  type Foreign,
  type Frame,
  isNothing,
  NO_VALUE,
  type Place,
  type Step,
  textValue,
  UNKNOWN_VALUES,
  type Value,
  type Values,
  weaken,
  WILDCARD,
} from './values.ts';

/** A scanned module, the path of another file of the project, or undefined for a package. */
export type ResolveImport = (specifier: string, importer: string) => FileFacts | string | undefined;

export interface Callers {
  sites: { site: CallSite; closure: Frame | undefined }[];
  /** The packages that were handed the function as a callback. */
  foreign: Foreign[];
}

// Past these limits a value is unknown, which keeps the work bounded and the rules silent.
const MAX_CALL_DEPTH = 4;
const MAX_EFFORT = 50_000;
const MAX_NESTING = 150;
const MAX_STEPS = 24;
const MAX_VALUES = 5000;

/** Works out which values an expression can have, across files and without regard to order. */
export class Evaluator {
  callers: ReadonlyMap<FunctionExpression, Callers> = new Map();
  private readonly resolveImport: ResolveImport;
  private readonly known = new Map<Expression, Values>();
  private readonly knownInFrame = new WeakMap<Frame, Map<Expression, Values>>();
  private readonly types: TypeResolver;
  private nesting = 0;
  /** How many values the current outermost evaluation has handled. */
  private effort = 0;

  constructor(resolveImport: ResolveImport) {
    this.resolveImport = resolveImport;
    this.types = new TypeResolver(this, resolveImport);
  }

  evaluate(expression: Expression, place: Place): Values {
    if (typeof expression === 'string') return [textValue(expression)];
    if (expression.kind === 'object' || expression.kind === 'function')
      return this.compute(expression, place);

    const isShared = expression.kind === 'variable' && expression.isTopLevel && place.frame;
    const home = isShared ? { module: place.module } : place;
    const known = this.knownIn(home.frame);
    if (this.nesting === 0) this.effort = 0;
    if (this.effort > MAX_EFFORT || this.nesting > MAX_NESTING) return UNKNOWN_VALUES;

    let values = known.get(expression);
    if (!values) {
      // What depends on itself sees this placeholder, which ends the cycle.
      known.set(expression, UNKNOWN_VALUES);
      this.nesting++;
      values = distinct(this.compute(expression, home));
      this.nesting--;
      if (values.length > MAX_VALUES) values = UNKNOWN_VALUES;
      known.set(expression, values);
    }
    this.effort += values.length + 1;
    return values;
  }

  argument({ call, place }: CallSite, index: number): Values {
    const expression = call.args[index];
    if (expression === undefined) return NO_VALUE;
    const values = this.evaluate(expression, place);
    if (typeof expression === 'string' || !values.some(isOpen)) return values;
    // What only the running app knows is still limited by its declared type.
    const literals = this.types.literalsOf(expression, place.module);
    if (!literals) return values;
    return [
      ...values.filter((value) => !isOpen(value)),
      ...literals.map((it) => textValue(it, Certainty.maybe)),
    ];
  }

  property(holders: Values, name: string): Values {
    return holders.flatMap((holder) => memberOf(this, holder, name));
  }

  /** The values themselves, with each array replaced by its items. */
  flatten(values: Values): Values {
    return values.flatMap((value) => (value.kind === 'array' ? itemsOf(this, value) : value));
  }

  exported(module: FileFacts, name: string, visited = new Set<FileFacts>()): Values | undefined {
    const expression = module.exports.get(name);
    if (expression !== undefined) return this.evaluate(expression, { module });
    visited.add(module);
    let fromPackage: Values | undefined;
    for (const from of module.reexports) {
      const target = this.resolveImport(from, module.path);
      if (typeof target !== 'object') fromPackage ??= [foreign(from, [name])];
      else if (!visited.has(target)) {
        const values = this.exported(target, name, visited);
        if (values) return values;
      }
    }
    // What CommonJS assigns to module.exports is recorded as the default.
    const whole = module.exports.get('default');
    const isObject = typeof whole === 'object' && whole.kind === 'object';
    return fromPackage ?? (isObject ? this.property(this.evaluate(whole, { module }), name) : undefined);
  }

  extend(value: Foreign, step: Step): Values {
    return value.steps.length < MAX_STEPS ? [{ ...value, steps: [...value.steps, step] }] : UNKNOWN_VALUES;
  }

  private compute(node: Exclude<Expression, string>, place: Place): Values {
    const certainty = Certainty.direct;
    switch (node.kind) {
      case 'unknown':
        return UNKNOWN_VALUES;
      case 'constant':
        return [{ kind: 'constant', value: node.value, certainty }];
      case 'array':
        return [{ kind: 'array', node, place, certainty }];
      case 'object':
        return [{ kind: 'object', node, place, certainty }];
      case 'function':
        return [{ kind: 'function', node, place, certainty }];
      case 'import':
        return this.imported(node.from, node.name, place.module);
      case 'global': {
        const provider = this.resolveImport(GLOBALS, place.module.path);
        return (typeof provider === 'object' && this.exported(provider, node.name)) || UNKNOWN_VALUES;
      }
      case 'template':
        return concatenate(node.parts.map((part) => this.evaluate(part, place)));
      case 'either':
        return place.frame ? this.branchesOfCall(node.options, place) : this.union(node.options, place);
      case 'fallback': {
        const values = this.evaluate(node.value, place);
        if (values.length > 0 && values.every(isSurelyPresent)) return values;
        // In `special[id] ?? id`, the right side is only for the ids that the left has no text for.
        const isLastResort = node.otherwise === '' || values.some(({ kind }) => kind === 'text');
        const floor = isLastResort ? Certainty.maybe : certainty;
        return [
          ...values.filter((value) => !isNothing(value)),
          ...weaken(this.evaluate(node.otherwise, place), floor),
        ];
      }
      case 'member':
        return this.member(this.evaluate(node.object, place), node.property, place);
      case 'item': {
        const items = this.evaluate(node.of, place).flatMap((holder) => itemsOf(this, holder));
        return weaken(items, node.visits === 'each' ? Certainty.each : Certainty.maybe);
      }
      case 'key':
        return this.evaluate(node.of, place).flatMap((holder) => keysOf(this, holder));
      case 'parameter':
        return this.parameter(node.of, node.index, place);
      case 'call':
        return this.result(node, place);
      case 'variable':
        if (node.values.length === 0) return UNKNOWN_VALUES;
        return weaken(this.union(node.values, place), node.values.length > 1 ? Certainty.each : certainty);
    }
  }

  private knownIn(frame: Frame | undefined): Map<Expression, Values> {
    if (!frame) return this.known;
    let known = this.knownInFrame.get(frame);
    if (!known) this.knownInFrame.set(frame, (known = new Map()));
    return known;
  }

  private union(options: readonly Expression[], place: Place): Values {
    const [only] = options;
    if (only !== undefined && options.length === 1) return this.evaluate(only, place);
    return [...new Set(options.flatMap((option) => this.evaluate(option, place)))];
  }

  /** In `isAbsolute ? key : prefix + key`, each call means only one of the texts that its argument gives. */
  private branchesOfCall(options: readonly Expression[], place: Place): Values {
    const values = this.union(options, place);
    const computed = options.filter((it) => typeof it === 'object' && it.kind !== 'constant');
    if (computed.length < 2) return values;
    return values.flatMap((value) => (value.kind === 'text' ? weaken([value], Certainty.maybe) : value));
  }

  private imported(from: string, name: string, importer: FileFacts): Values {
    const target = this.resolveImport(from, importer.path);
    const steps = name === '*' ? [] : [name];
    if (typeof target !== 'object') return [foreign(target ?? from, steps)];
    if (name === '*') return [{ kind: 'module', module: target, certainty: Certainty.direct }];
    return this.exported(target, name) ?? [foreign(from, steps)];
  }

  private member(holders: Values, property: Expression, place: Place): Values {
    if (typeof property === 'string') return this.property(holders, property);
    const names = concatenate([this.evaluate(property, place)]);
    const [first] = names;
    if (first && names.every((name) => name.certainty < Certainty.maybe)) {
      return names.flatMap(({ text, certainty }) => weaken(this.property(holders, text), certainty));
    }
    return weaken(
      holders.flatMap((holder) => itemsOf(this, holder)),
      Certainty.maybe,
    );
  }

  private parameter(fn: FunctionExpression, index: number, place: Place): Values {
    for (let frame = place.frame; frame; frame = frame.parent) {
      if (frame.fn === fn) return this.argument(frame.site, index);
    }
    const callers = this.callers.get(fn);
    if (!callers) return UNKNOWN_VALUES;
    const passed = callers.sites.flatMap(({ site }) => this.argument(site, index));
    const calledBack = callers.foreign.flatMap((value) => this.extend(value, { callbackArgument: index }));
    return weaken([...new Set(passed), ...calledBack], Certainty.passed);
  }

  private result(call: Call, place: Place): Values {
    const site: CallSite = { call, place };
    const depth = (place.frame?.depth ?? 0) + 1;
    return this.evaluate(call.callee, place).flatMap((callee) => {
      if (callee.kind === 'foreign') return this.extend(callee, site);
      if (callee.kind === 'object' || isNothing(callee)) return [];
      if (callee.kind !== 'function' || depth > MAX_CALL_DEPTH) return UNKNOWN_VALUES;
      const frame: Frame = { fn: callee.node, site, parent: callee.place.frame, depth };
      const results = this.union(callee.node.returns, { module: callee.place.module, frame });
      // Which of several returns a call takes depends on its arguments.
      return weaken(results, callee.node.returns.length > 1 ? Certainty.each : callee.certainty);
    });
  }
}

function foreign(from: string, steps: Step[]): Foreign {
  return { kind: 'foreign', from, steps, certainty: Certainty.direct };
}

function isOpen(value: Value): boolean {
  return (
    value.kind === 'unknown' || value.kind === 'foreign' || (value.kind === 'text' && value.text === WILDCARD)
  );
}

function isSurelyPresent(value: Value): boolean {
  if (value.kind === 'text') return value.text !== '' && value.certainty < Certainty.maybe;
  return value.kind === 'object' || value.kind === 'array' || value.kind === 'function';
}
