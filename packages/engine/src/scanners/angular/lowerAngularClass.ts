import type { Class, Decorator, MethodDefinition, Node, PropertyDefinition } from 'oxc-parser';
import { folderOf, joinPath } from '../../sources/paths.ts';
import { emptyObject } from '../components/visitElement.ts';
import {
  type Expression,
  type FunctionExpression,
  type ObjectExpression,
  UNKNOWN,
  type Variable,
} from '../facts.ts';
import { findNamedText } from '../javascript/hardcoded.ts';
import { calleeName, lastName, unwrap } from '../javascript/names.ts';
import { assign } from '../javascript/patterns.ts';
import type { Walk } from '../javascript/Walk.ts';
import { COMPONENT_OF, ELEMENT, PIPE } from './links.ts';
import { declaredTypeOf, instanceOf, isTranslatorType } from './simplifyAngular.ts';
import { visitTemplate } from './visitTemplate.ts';

const SIGNAL_INPUT = /^(?:input|model)(?:\.required)?$/;

/** Everything that is ever stored in a field of an instance. */
export function fieldOf(instance: ObjectExpression, name: string): Variable {
  const known = instance.properties.get(name);
  if (typeof known === 'object' && known.kind === 'variable') return known;
  // A field that the class does not declare may also be set by its base class.
  const inherited = instance.spreads.map((object): Expression => ({
    kind: 'member',
    object,
    property: name,
  }));
  const field: Variable = { kind: 'variable', name, values: inherited, isTopLevel: false };
  instance.properties.set(name, field);
  return field;
}

/** A class whose fields are followed, since its template reads them. `text` is that of the file. */
export function lowerAngularClass(walk: Walk, node: Class, text: string): Expression {
  const instance = emptyObject();
  const statics = emptyObject();
  const constructor: FunctionExpression = { kind: 'function', returns: [instance] };
  /** Stands for the element in other templates, whose one argument is its inputs. */
  const element: FunctionExpression = { kind: 'function', returns: [] };
  const members = node.body.body.filter(isMember);
  for (const member of members) fieldOf(member.static ? statics : instance, lastName(member.key));
  instance.spreads.push(node.superClass ? walk.lower(instanceOf(node.superClass)) : UNKNOWN);

  const { self } = walk;
  for (const member of node.body.body) {
    const holder = 'static' in member && member.static ? statics : instance;
    walk.self = holder;
    if (!isMember(member)) walk.lower(member);
    else if ('kind' in member && member.kind === 'constructor')
      visitConstructor(walk, member, instance, node);
    else visitMember(walk, member, fieldOf(holder, lastName(member.key)), element);
  }
  walk.self = instance;
  for (const decorator of node.decorators) visitDecorator(walk, decorator, { instance, element, text });
  walk.self = self;

  const value: Expression =
    statics.properties.size > 0 ? { kind: 'either', options: [constructor, statics] } : constructor;
  if (node.type === 'ClassDeclaration' && node.id) assign(walk, node.id, value);
  return value;
}

function isMember(node: Node): node is MethodDefinition | PropertyDefinition {
  return node.type === 'MethodDefinition' || node.type === 'PropertyDefinition';
}

function visitConstructor(
  walk: Walk,
  { value }: MethodDefinition,
  instance: ObjectExpression,
  owner: Class,
): void {
  for (const node of value.params) {
    if (node.type !== 'TSParameterProperty') continue;
    const parameter: Node = node.parameter;
    const name = lastName(parameter.type === 'AssignmentPattern' ? parameter.left : parameter);
    const type = declaredTypeOf(parameter);
    const isInjected =
      type && (isTranslatorType(type) || (owner.decorators.length > 0 && node.decorators.length === 0));
    fieldOf(instance, name).values = [isInjected ? walk.lower(instanceOf(type)) : UNKNOWN];
  }
  // Inside the constructor, such a parameter is the same as its field.
  const params = value.params.filter((node) => node.type !== 'TSParameterProperty');
  walk.inScope(() => {
    for (const node of value.params) {
      const name = node.type === 'TSParameterProperty' ? lastName(node.parameter) : '';
      if (name) walk.declare(name).values.push(fieldOf(instance, name));
    }
    walk.lower({ ...value, params });
  });
}

function visitMember(
  walk: Walk,
  member: MethodDefinition | PropertyDefinition,
  field: Variable,
  element: FunctionExpression,
): void {
  const inputNamed = (alias: Node | undefined): Expression => ({
    kind: 'member',
    object: { kind: 'parameter', of: element, index: 0 },
    property: alias?.type === 'Literal' ? lastName(alias) : field.name,
  });
  const decorator = member.decorators
    .map(({ expression }) => expression)
    .find((it) => isCallOf(it, /^Input$/));
  if (decorator?.type === 'CallExpression') {
    const [options] = decorator.arguments;
    field.values.push(inputNamed(optionOf(options, 'alias') ?? options));
  }

  const initial = member.value && unwrap(member.value);
  if (!initial) {
    const type = declaredTypeOf(member);
    if (type && isTranslatorType(type)) field.values.push(walk.lower(instanceOf(type)));
  } else if (initial.type === 'CallExpression' && isCallOf(initial, SIGNAL_INPUT)) {
    const defaults = calleeName(initial.callee).includes('.') ? [] : initial.arguments.slice(0, 1);
    const returns = [
      inputNamed(optionOf(initial.arguments.at(-1), 'alias')),
      ...defaults.map((it) => walk.lower(it)),
    ];
    field.values.push({ kind: 'function', returns });
  } else {
    findNamedText(walk, field.name, initial);
    const value = walk.lower(initial);
    const accessor = 'kind' in member ? member.kind : undefined;
    if (accessor === 'get' && typeof value === 'object' && value.kind === 'function')
      field.values.push(...value.returns);
    else if (accessor !== 'set') field.values.push(value);
  }
}

function visitDecorator(
  walk: Walk,
  { expression }: Decorator,
  { instance, element, text }: { instance: ObjectExpression; element: FunctionExpression; text: string },
): void {
  const options = expression.type === 'CallExpression' ? expression.arguments[0] : undefined;
  const { exports, path } = walk.facts;
  const textOf = (name: string): string => {
    const value = optionOf(options, name);
    return value?.type === 'TemplateLiteral'
      ? (value.quasis[0]?.value.raw ?? '')
      : value
        ? lastName(value)
        : '';
  };
  // Providers configure the library.
  walk.silence++;
  walk.lower(expression);
  walk.silence--;

  if (isCallOf(expression, /^Pipe$/)) {
    exports.set(PIPE + textOf('name'), { kind: 'member', object: instance, property: 'transform' });
  }
  if (!isCallOf(expression, /^Component$/)) return;
  // A selector with attributes or classes leaves the inputs without callers, and so unknown.
  if (/^[\w-]+$/.test(textOf('selector'))) exports.set(ELEMENT + textOf('selector'), element);
  if (textOf('templateUrl'))
    exports.set(COMPONENT_OF + joinPath(folderOf(path), textOf('templateUrl')), instance);
  const template = optionOf(options, 'template');
  if (template?.type === 'Literal' || template?.type === 'TemplateLiteral')
    visitTemplate(walk, text, template);
}

function isCallOf(node: Node, name: RegExp): boolean {
  return node.type === 'CallExpression' && name.test(calleeName(node.callee));
}

function optionOf(options: Node | undefined, name: string): Node | undefined {
  const properties = options?.type === 'ObjectExpression' ? options.properties : [];
  const found = properties.find(
    (property) => property.type === 'Property' && lastName(property.key) === name,
  );
  return found?.type === 'Property' ? unwrap(found.value) : undefined;
}
