import type { Node } from 'oxc-parser';
import { camelCase, emptyObject } from '../components/visitElement.ts';
import { type Expression, type FunctionExpression, type ObjectExpression, UNKNOWN } from '../facts.ts';
import { lastName } from '../javascript/names.ts';
import { lowerType } from '../javascript/types.ts';
import type { Walk } from '../javascript/Walk.ts';
import { VUE_INSTANCE } from './instance.ts';
import type { PropMacros } from './simplifyScript.ts';

/**
 * Makes the module's default export a function of the component's props, and gives `this` and `$props`
 * their values. Returns the instance, with the members that the component declares.
 */
export function describeInstance(
  walk: Walk,
  macros: PropMacros,
  statements: readonly Node[],
): ObjectExpression {
  const options = optionsOf(walk.facts.exports.get('default'));
  const option = (name: string): Expression | undefined => options.properties.get(name);
  const propsType = macros.defineProps?.typeArguments?.params[0];
  const component: FunctionExpression = {
    kind: 'function',
    returns: [],
    parameterTypes: [lowerType(walk, propsType)],
  };
  walk.facts.exports.set('default', component);

  const [runtimeProps] = macros.defineProps?.arguments ?? [];
  const defaults = new Map([
    ...namesOfType(propsType, statements).map((name) => [name, undefined] as const),
    ...defaultsOfProps(runtimeProps ? walk.lower(runtimeProps) : option('props')),
    ...propertiesOf(macros.defaults && walk.lower(macros.defaults)),
  ]);
  const given: Expression = { kind: 'parameter', of: component, index: 0 };
  const props = { ...emptyObject(), spreads: [given] };
  for (const [name, otherwise] of defaults) {
    const value: Expression = { kind: 'member', object: given, property: camelCase(name) };
    props.properties.set(
      camelCase(name),
      otherwise === undefined ? value : { kind: 'fallback', value, otherwise: resultOf(otherwise) },
    );
  }

  const returned = [option('data'), option('setup')].flatMap((fn) => objectsIn(fn && resultOf(fn)));
  const getters = propertiesOf(option('computed')).map(
    ([name, fn]) => [name, resultOf(objectsIn(fn)[0]?.properties.get('get') ?? fn)] as const,
  );
  const inherited = walk.addCall(
    { kind: 'import', from: VUE_INSTANCE, name: '*' },
    VUE_INSTANCE,
    [options],
    0,
  );
  const instance: ObjectExpression = {
    ...emptyObject(),
    properties: new Map([
      ...props.properties,
      ...returned.flatMap(propertiesOf),
      ...getters,
      ...propertiesOf(option('methods')),
    ]),
    spreads: [...returned.flatMap(({ spreads }) => spreads), inherited],
  };
  Object.assign(walk.declare('$props'), { values: [props], type: component.parameterTypes?.[0] });
  walk.declare('this').values.push(instance);
  return instance;
}

/** The object itself, or the one given to `defineComponent` or `Vue.extend`. */
function optionsOf(exported: Expression | undefined): ObjectExpression {
  const value = typeof exported === 'object' && exported.kind === 'variable' ? exported.values[0] : exported;
  return (
    objectsIn(typeof value === 'object' && value.kind === 'call' ? value.args[0] : value)[0] ?? emptyObject()
  );
}

function objectsIn(value: Expression | undefined): ObjectExpression[] {
  if (typeof value !== 'object') return [];
  if (value.kind === 'either') return value.options.flatMap(objectsIn);
  return value.kind === 'object' ? [value] : [];
}

function propertiesOf(value: Expression | undefined): [string, Expression][] {
  return objectsIn(value).flatMap(({ properties }) => [...properties]);
}

function resultOf(value: Expression): Expression {
  if (typeof value !== 'object' || value.kind !== 'function') return value;
  return value.returns.length > 0 ? { kind: 'either', options: value.returns } : UNKNOWN;
}

/** Props are declared as a list of names, or as an object of types and defaults. */
function defaultsOfProps(declared: Expression | undefined): [string, Expression | undefined][] {
  if (typeof declared === 'object' && declared.kind === 'array') {
    return declared.items.filter((item) => typeof item === 'string').map((name) => [name, undefined]);
  }
  return propertiesOf(declared).map(([name, prop]) => [name, objectsIn(prop)[0]?.properties.get('default')]);
}

/** The members of a type literal, or of the file's interface or alias of that name. */
function namesOfType(type: Node | undefined, statements: readonly Node[]): string[] {
  let members: Node[] = type?.type === 'TSTypeLiteral' ? type.members : [];
  const wanted = type?.type === 'TSTypeReference' ? lastName(type.typeName) : undefined;
  for (const statement of wanted ? statements : []) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'TSInterfaceDeclaration' && node.id.name === wanted) members = node.body.body;
    if (node?.type === 'TSTypeAliasDeclaration' && node.id.name === wanted)
      return namesOfType(node.typeAnnotation, []);
  }
  return members.flatMap((member) => (member.type === 'TSPropertySignature' ? lastName(member.key) : []));
}
