import type { DeclaredType } from '../scanners/DeclaredType.ts';
import type { Expression, FileFacts } from '../scanners/facts.ts';
import type { Evaluator, ResolveImport } from './Evaluator.ts';
import { itemsOf, keysOf } from './members.ts';
import { isNothing, type Value, type Values, WILDCARD } from './values.ts';

/** One thing that a value may be: a declared type that needs no more resolving, or a constant that `typeof` named. */
type Option = { type: DeclaredType; module: FileFacts } | { value: Value };
/** Undefined where the value may be anything. */
type Options = readonly Option[] | undefined;

/** Ends cycles, and keeps types that refer to many others cheap. */
const MAX_STEPS = 400;

/** Works out from the project's type annotations which strings an expression can be. Casts are not believed. */
export class TypeResolver {
  private readonly evaluator: Evaluator;
  private readonly resolveImport: ResolveImport;
  private steps = 0;

  constructor(evaluator: Evaluator, resolveImport: ResolveImport) {
    this.evaluator = evaluator;
    this.resolveImport = resolveImport;
  }

  /** Undefined unless the types allow only these. */
  literalsOf(expression: Expression, module: FileFacts): string[] | undefined {
    this.steps = 0;
    const options = this.ofExpression(expression, module) ?? [];
    const texts = options.map((option) =>
      'type' in option ? option.type : option.value.kind === 'text' && option.value.text,
    );
    const literals = texts.filter(
      (text): text is string => typeof text === 'string' && !text.includes(WILDCARD),
    );
    return literals.length > 0 && literals.length === texts.length ? literals : undefined;
  }

  private ofExpression(node: Expression, module: FileFacts): Options {
    if (typeof node === 'string') return [{ type: node, module }];
    if (++this.steps > MAX_STEPS) return undefined;
    const ofEach = (all: readonly Expression[]): Options =>
      all.length > 0 ? join(all, (it) => this.ofExpression(it, module)) : undefined;
    switch (node.kind) {
      case 'constant':
        return [];
      case 'variable':
        return node.type === undefined ? ofEach(node.values) : this.resolve(node.type, module);
      case 'parameter':
        return this.resolve(node.of.parameterTypes?.[node.index], module);
      case 'either':
        return ofEach(node.options);
      case 'fallback':
        return ofEach([node.value, node.otherwise]);
      case 'template':
        return ofEach(
          node.parts.filter((part) => part !== '').length === 1 ? node.parts.filter(Boolean) : [],
        );
      case 'item':
        return this.items(this.ofExpression(node.of, module));
      case 'member': {
        const holders = this.ofExpression(node.object, module);
        return typeof node.property === 'string'
          ? this.property(holders, node.property)
          : this.items(holders);
      }
      case 'call':
        if (node.type !== undefined) return this.resolve(node.type, module);
        return join(this.evaluator.evaluate(node.callee, { module }), (callee) =>
          callee.kind === 'function' ? this.resolve(callee.node.returnType, callee.place.module) : undefined,
        );
      default:
        return undefined;
    }
  }

  private resolve(type: DeclaredType | undefined, module: FileFacts): Options {
    if (typeof type === 'string') return [{ type, module }];
    if (!type || ++this.steps > MAX_STEPS) return undefined;
    switch (type.kind) {
      case 'union':
        return join(type.options, (option) => this.resolve(option, module));
      case 'named':
        return this.named(type.name, module);
      case 'typeof':
        return join(this.evaluator.evaluate(type.value, { module }), (value) => this.ofConstant(value));
      case 'keys':
        return join(this.resolve(type.of, module), (option) =>
          'value' in option ? ofValues(keysOf(this.evaluator, option.value)) : undefined,
        );
      case 'item':
        return this.items(this.resolve(type.of, module));
      case 'property':
        return this.property(this.resolve(type.of, module), type.name);
      default:
        return [{ type, module }];
    }
  }

  /** An annotation on the constant, such as `Record<string, …>`, overrules what its value shows. */
  private ofConstant(value: Value): Options {
    if (!('place' in value)) return ofValues([value]);
    const { module } = value.place;
    const holder = [...module.variables.values()].find(({ values }) => values[0] === value.node);
    if (!holder) return undefined;
    return holder.type === undefined ? [{ value }] : this.resolve(holder.type, module);
  }

  private named(name: string, module: FileFacts): Options {
    if (++this.steps > MAX_STEPS) return undefined;
    if (module.types?.has(name)) return this.resolve(module.types.get(name), module);
    const link = module.variables.get(name)?.values[0] ?? module.exports.get(name);
    const imported = typeof link === 'object' && link.kind === 'import' ? [link] : undefined;
    for (const { from, name: exported } of imported ?? module.reexports.map((it) => ({ from: it, name }))) {
      const target = this.resolveImport(from, module.path);
      const options = typeof target === 'object' ? this.named(exported, target) : undefined;
      if (options) return options;
    }
    return undefined;
  }

  private items(holders: Options): Options {
    return join(holders, (holder) => {
      if ('value' in holder) return ofValues(itemsOf(this.evaluator, holder.value));
      const { type, module } = holder;
      return typeof type === 'object' && type.kind === 'list' ? this.resolve(type.item, module) : undefined;
    });
  }

  private property(holders: Options, name: string): Options {
    return join(holders, (holder) => {
      if ('value' in holder) return ofValues(this.evaluator.property([holder.value], name));
      const { type, module } = holder;
      if (typeof type === 'string' || type.kind !== 'shape')
        return /^\d+$/.test(name) ? this.items([holder]) : undefined;
      if (type.properties.has(name)) return this.resolve(type.properties.get(name), module);
      return type.bases.map((base) => this.property(this.resolve(base, module), name)).find(Boolean);
    });
  }
}

function ofValues(values: Values): Options {
  return values.filter((value) => !isNothing(value)).map((value) => ({ value }));
}

/** The options of all items together, which are open as soon as one item's are. */
function join<T>(items: readonly T[] | undefined, optionsOf: (item: T) => Options): Options {
  const all = items?.map(optionsOf);
  return all?.every(Boolean) ? all.flatMap((options) => options ?? []) : undefined;
}
