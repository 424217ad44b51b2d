import type { CallExpression, Node, ObjectExpression } from 'oxc-parser';
import { calleeName, lastName, unwrap } from '../../scanners/javascript/names.ts';
import { Group } from '../createTreeFormat.ts';
import { type Binding, type Declarations, readDeclarations } from './readDeclarations.ts';

/** A message that is computed, such as a function. It is a key like any other, but has no text to judge. */
const OPAQUE = true;
/** What a package exports: the messages of a component library, which are not the app's to translate. */
export const FROM_PACKAGE = Symbol('package');

const MERGES = /^(?:Object\.assign|(?:_\.)?(?:deep_?)?(?:merge|assign|extend)(?:Deep)?)$/i;
const WRAPPERS =
  /^(?:define\w*|Object\.(?:freeze|seal)|Promise\.resolve|markRaw|readonly|freeze|deepFreeze)$/;
const MAX_TEXT_LENGTH = 100_000;

/** Gives a module's namespace, `FROM_PACKAGE`, or undefined if it cannot be read. */
type Import = (specifier: string) => unknown;

/** Evaluates the data in a module without running it. Undefined is a value that only running would tell. */
export class StaticModule {
  private readonly declarations: Declarations;
  private readonly importModule: Import;
  private readonly start: number;
  private readonly known = new Map<Binding, unknown>();

  /** `start` is added to its offsets. */
  constructor(statements: readonly Node[], importModule: Import, start: number) {
    this.declarations = readDeclarations(statements);
    this.importModule = importModule;
    this.start = start;
  }

  /** All its exports. */
  namespace(): Group {
    const group = new Group();
    for (const from of this.declarations.reexports) spread(group, this.importModule(from));
    for (const [name, { binding, offset }] of this.declarations.exports) {
      const value = name === 'default' ? this.resultOf(binding) : this.evaluate(binding);
      group.merge(name, value === undefined ? OPAQUE : value, this.start + offset);
    }
    return group;
  }

  private evaluate(binding: Binding): unknown {
    if (binding.type === 'Literal') return binding.value;
    if (!this.known.has(binding)) {
      // What depends on itself sees this placeholder, which ends the cycle.
      this.known.set(binding, undefined);
      const isImport = binding.type === 'Imported';
      this.known.set(binding, isImport ? this.imported(binding.from, binding.name) : this.compute(binding));
    }
    return this.known.get(binding);
  }

  private imported(from: string, name: string): unknown {
    const namespace = this.importModule(from);
    if (name === '*' && !(namespace instanceof Group && namespace.members.has('default'))) return namespace;
    const whole = memberOf(namespace, 'default');
    // CommonJS and JSON have one value, which is both the default and the namespace.
    if (name === '*') return whole;
    return memberOf(namespace, name) ?? memberOf(whole, name) ?? (name === 'default' ? namespace : undefined);
  }

  private compute(wrapped: Node): unknown {
    const node = unwrap(wrapped);
    switch (node.type) {
      case 'Literal':
        return node.value;
      case 'Identifier': {
        const binding = this.declarations.names.get(node.name);
        return binding ? this.evaluate(binding) : node.name === 'undefined' ? null : undefined;
      }
      case 'TemplateLiteral':
        return concatenate(
          node.quasis.flatMap(({ value }, index) => {
            const expression = node.expressions[index];
            return expression ? [value.cooked, this.evaluate(expression)] : [value.cooked];
          }),
        );
      case 'BinaryExpression':
        if (node.operator !== '+') return OPAQUE;
        return concatenate([this.evaluate(node.left), this.evaluate(node.right)]);
      case 'MemberExpression': {
        const holder = this.evaluate(node.object);
        const name = node.computed ? this.evaluate(node.property) : lastName(node.property);
        return memberOf(holder, String(name)) ?? (name === 'default' ? holder : undefined);
      }
      case 'ArrayExpression':
        return node.elements.map((item) => item && asMessage(this.evaluate(item)));
      case 'ObjectExpression':
        return this.toGroup(node);
      case 'CallExpression':
        return this.call(node);
      case 'NewExpression':
        return lastName(node.callee) === 'Promise' ? this.resolvedBy(node.arguments[0]) : undefined;
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'TaggedTemplateExpression':
        return OPAQUE;
      case 'UnaryExpression': {
        const operand = node.operator === '-' ? this.evaluate(node.argument) : undefined;
        return typeof operand === 'number' ? -operand : OPAQUE;
      }
      default:
        return undefined;
    }
  }

  private toGroup({ properties, start }: ObjectExpression): Group {
    const group = new Group(this.start + start);
    for (const property of properties) {
      const offset = this.start + property.start;
      if (property.type === 'SpreadElement') {
        spread(group, this.evaluate(property.argument));
        continue;
      }
      const name = property.computed ? this.evaluate(property.key) : lastName(property.key);
      const value = this.evaluate(property.value);
      if (typeof name !== 'string' && typeof name !== 'number') group.isOpen = true;
      else if (value === FROM_PACKAGE) group.define(String(name), openGroup(), offset);
      else group.define(String(name), asMessage(value), offset);
    }
    return group;
  }

  private call({ callee, arguments: args }: CallExpression): unknown {
    const name = calleeName(callee);
    const [first] = args;
    if (!first) return undefined;
    if (name === 'require') return this.imported(String(this.evaluate(first)), '*');
    if (WRAPPERS.test(name)) return this.resultOf(first);
    if (MERGES.test(name)) {
      const group = new Group();
      const isDeep = /merge|deep/i.test(name);
      for (const source of args) spread(group, this.evaluate(source), isDeep);
      return group;
    }
    if (callee.type === 'MemberExpression' && lastName(callee) === 'join') {
      const [items, separator] = [this.evaluate(callee.object), this.evaluate(first)];
      if (Array.isArray(items)) return concatenate(items.flatMap((item) => [separator, item]).slice(1));
    }
    return undefined;
  }

  /** What the executor of a promise resolves it with, if it does nothing else. */
  private resolvedBy(executor: Node | undefined): unknown {
    if (executor?.type !== 'ArrowFunctionExpression' && executor?.type !== 'FunctionExpression')
      return undefined;
    const [only, second] = executor.body?.type === 'BlockStatement' ? executor.body.body : [executor.body];
    const call = only?.type === 'ExpressionStatement' ? only.expression : only;
    const [value] =
      call?.type === 'CallExpression' && lastName(call.callee) === 'resolve' && !second ? call.arguments : [];
    return value && this.evaluate(value);
  }

  /** Makes a constant known that is declared inside a function, unless the top level has that name. */
  declare(name: string, value: Node): void {
    if (!this.declarations.names.has(name)) this.declarations.names.set(name, value);
  }

  /** A locale may be a function that returns the messages. */
  resultOf(binding: Binding): unknown {
    const node = binding.type === 'Imported' ? undefined : unwrap(binding);
    if (!node || !('params' in node) || !('body' in node) || !node.body) return this.evaluate(binding);
    const body = node.body as Node;
    if (body.type !== 'BlockStatement') return this.evaluate(body);
    const last = body.body.at(-1);
    return last?.type === 'ReturnStatement' && last.argument ? this.evaluate(last.argument) : undefined;
  }
}

function asMessage(value: unknown): unknown {
  return value === undefined || value === FROM_PACKAGE ? OPAQUE : value;
}

function openGroup(): Group {
  return Object.assign(new Group(), { isOpen: true });
}

function memberOf(holder: unknown, name: string): unknown {
  if (holder === FROM_PACKAGE) return holder;
  return holder instanceof Group ? holder.members.get(name)?.value : undefined;
}

function concatenate(parts: readonly unknown[]): unknown {
  if (!parts.every((part) => typeof part === 'string' || typeof part === 'number')) return OPAQUE;
  const text = parts.join('');
  return text.length > MAX_TEXT_LENGTH ? OPAQUE : text;
}

function spread(target: Group, source: unknown, isDeep = false): void {
  if (source === FROM_PACKAGE || source === null) return;
  target.isOpen ||= !(source instanceof Group) || source.isOpen;
  for (const [name, member] of source instanceof Group ? source.members : []) {
    const before = target.members.get(name)?.value;
    let { value } = member;
    if (isDeep && before instanceof Group && value instanceof Group) {
      const both = new Group();
      for (const part of [before, value]) spread(both, part, isDeep);
      value = both;
    }
    target.merge(name, value, member.offset);
  }
}
