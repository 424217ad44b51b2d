import { type Node, visitorKeys } from 'oxc-parser';
import { Group } from '../../formats/createTreeFormat.ts';
import type { OpenModule } from '../../formats/module/openModule.ts';
import { calleeName, lastName, unwrap } from '../../scanners/javascript/names.ts';

/** Messages that code hands to its library. */
export interface Bundle {
  /** `setup` starts the library. The others belong to a component, which may share them with all. */
  scope: 'setup' | 'local' | 'global';
  /** A group of locales, unless only running the code would tell. */
  byLocale: unknown;
  /** Below each locale lie namespaces. */
  hasNamespaces: boolean;
}

const VUE_FACTORY = /(?:^|\.)(?:createI18n|VueI18n|defineI18nConfig)$/;

export function findBundles({ statements, module }: OpenModule): Bundle[] {
  const bundles: Bundle[] = [];

  /** Only the wanted option is evaluated, since the others may import the whole app. */
  function optionOf(options: Node | undefined, name: string): { value: unknown } | undefined {
    const node = options && unwrap(options);
    if (node?.type === 'ObjectExpression' && !node.properties.some(({ type }) => type === 'SpreadElement')) {
      const found = node.properties.find((it) => it.type === 'Property' && lastName(it.key) === name);
      return found?.type === 'Property' ? { value: module.resultOf(found.value) } : undefined;
    }
    const group = node && module.resultOf(node);
    return group instanceof Group ? group.members.get(name) : undefined;
  }

  function add(scope: Bundle['scope'], options: Node | undefined, ...names: string[]): void {
    for (const name of names) {
      const option = optionOf(options, name);
      if (option) bundles.push({ scope, byLocale: option.value, hasNamespaces: name === 'resources' });
    }
  }

  function visitCall(name: string, [first, second]: readonly Node[]): void {
    if (VUE_FACTORY.test(name)) add('setup', first, 'messages');
    else if (/\.(?:init|createInstance)$|^createInstance$/.test(name)) {
      // With a backend beside them, the resources are only a part of the messages.
      if (!optionOf(first, 'partialBundledLanguages')?.value) add('setup', first, 'resources');
    } else if (name === 'useI18n') {
      const scope = optionOf(first, 'useScope')?.value === 'global' ? 'global' : 'local';
      add(scope, first, 'messages', 'sharedMessages');
    } else if (name === 'i18n.load' && first && !second) {
      bundles.push({ scope: 'setup', byLocale: module.resultOf(first), hasNamespaces: false });
    } else if (/^(?:addMessages|i18n\.load)$/.test(name) && first?.type === 'Literal' && second) {
      const byLocale = new Group();
      byLocale.define(String(first.value), module.resultOf(second), first.start);
      bundles.push({ scope: 'setup', byLocale, hasNamespaces: false });
    }
  }

  const nodes = statements.flatMap((statement) => nodesIn(statement));
  for (const [name, value] of uniqueConstants(nodes)) if (value) module.declare(name, value);
  for (const node of nodes) {
    if (node.type === 'CallExpression' || node.type === 'NewExpression') {
      visitCall(calleeName(node.callee), node.arguments);
    } else if (node.type === 'Property' && unwrap(node.value).type === 'ObjectExpression') {
      if (lastName(node.key) === 'i18n') add('local', node.value, 'messages', 'sharedMessages');
      if (lastName(node.key) === 'vueI18n') add('setup', node.value, 'messages');
    }
  }
  return bundles;
}

function nodesIn(node: Node, nodes: Node[] = []): Node[] {
  nodes.push(node);
  for (const key of visitorKeys[node.type] ?? []) {
    for (const child of [Reflect.get(node, key) as Node | (Node | null)[] | null].flat())
      if (child) nodesIn(child, nodes);
  }
  return nodes;
}

/** Scopes are not followed, so a name that is declared twice, or is a parameter too, has no value. */
function uniqueConstants(nodes: readonly Node[]): Map<string, Node | null> {
  const values = new Map<string, Node | null>();
  for (const node of nodes) {
    if (node.type === 'VariableDeclarator')
      values.set(lastName(node.id), values.has(lastName(node.id)) ? null : node.init);
    const parameters = node.type.includes('Function') && 'params' in node ? (node.params as Node[]) : [];
    for (const part of parameters.flatMap((parameter) => nodesIn(parameter)))
      values.set(lastName(part), null);
  }
  return values;
}
