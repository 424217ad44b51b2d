import type { CallExpression, Node } from 'oxc-parser';
import { callOf, identifier } from '../components/nodes.ts';
import { rewrite } from '../components/rewrite.ts';
import { lastName, unwrap } from '../javascript/names.ts';

const REF = /^\$?(?:ref|shallowRef|computed)$/;
const TRANSPARENT = /^(?:reactive|shallowReactive|markRaw)$/;

/** The macros of `<script setup>` that declare its props. */
export interface PropMacros {
  defineProps?: CallExpression;
  defaults?: Node | undefined;
}

/**
 * Turns Vue's reactivity into plain JavaScript, in place: a ref becomes its value, as it is in a template.
 * `this` and the result of `defineProps` become the variables `this` and `$props`.
 */
export function simplifyScript(statements: Node[]): PropMacros {
  const refs = findRefs(statements);
  const refCalls = new Set([...refs.values()].flat());
  const macros: PropMacros = {};

  function simplifyCall(call: CallExpression, name: string): Node | undefined {
    const [first, second] = call.arguments;
    if (name === 'defineProps') {
      macros.defineProps = call;
      return identifier('$props', call);
    }
    if (name === 'withDefaults') {
      macros.defaults = second;
      return first;
    }
    if (TRANSPARENT.test(name)) return first;
    if (!first || !refCalls.has(call)) return undefined;
    if (!name.endsWith('computed')) return first;
    if (first.type !== 'ObjectExpression') return callOf(first);
    // A computed value with a getter and a setter.
    const property = identifier('get', first);
    return callOf({
      ...first,
      type: 'MemberExpression',
      object: first,
      property,
      computed: false,
    } as unknown as Node);
  }

  function simplify(node: Node): Node | undefined {
    if (node.type === 'ThisExpression') return identifier('this', node);
    if (node.type === 'CallExpression' && node.callee.type === 'Identifier') {
      return simplifyCall(node, node.callee.name);
    }
    if (node.type !== 'MemberExpression' || lastName(node) !== 'value') return undefined;
    const holder = unwrap(node.object);
    // `option.value.value` loses only one step.
    if (holder.type !== 'Identifier' || !refs.has(holder.name) || unwrapped.has(holder)) return undefined;
    unwrapped.add(holder);
    return holder;
  }

  const unwrapped = new Set<Node>();
  for (const statement of statements) rewrite(statement, simplify);
  return macros;
}

/** The names that are refs wherever the file declares them, with the calls that make them. Other refs stay unknown. */
function findRefs(statements: readonly Node[]): Map<string, Node[]> {
  const refs = new Map<string, Node[]>();
  const others = new Set<string>();
  for (const statement of statements) {
    rewrite(statement, (node) => {
      if (node.type === 'VariableDeclarator' && node.init) {
        const init = unwrap(node.init);
        const isRef =
          init.type === 'CallExpression' && init.callee.type === 'Identifier' && REF.test(init.callee.name);
        const name = lastName(node.id);
        if (isRef) refs.set(name, [...(refs.get(name) ?? []), init]);
        else others.add(name);
      }
      if ('params' in node) for (const parameter of node.params) others.add(lastName(parameter));
      return undefined;
    });
  }
  for (const name of others) refs.delete(name);
  return refs;
}
