import { type Catalog, type CatalogKey, type Locale, textOf } from '../catalog/Catalog.ts';
import { WILDCARD } from '../linking/values.ts';
import { readMessage } from '../syntaxes/Message.ts';
import type { MessageNode } from '../syntaxes/Syntax.ts';
import type { IncludedArguments, Project } from './Rule.ts';

type Context = Pick<Project, 'catalog' | 'runtime'>;

const indexes = new WeakMap<Catalog, Map<string, CatalogKey[]>>();

/** The arguments of the messages that a message includes, and of those that they include. */
export function findIncludedArguments(
  context: Context,
  from: CatalogKey,
  nodes: readonly MessageNode[],
  localeCode: string,
): IncludedArguments {
  const { catalog, runtime } = context;
  const locale: Locale = catalog.locales.find(({ code }) => code === localeCode) ?? catalog.source;
  const included: IncludedArguments = { needed: [], possible: [], isOpen: false };
  const seen = new Set([from]);
  const pending = referencesIn(nodes).map((reference) => ({ reference, from, isSure: true }));

  // The list grows while it is read, which spares recursion through a long chain.
  for (const { reference, from: holder, isSure: isReached } of pending) {
    const addresses = runtime.addressesOfReference?.(reference.key, holder) ?? [];
    const keys = new Set(addresses.flatMap((address) => indexOf(context).get(address) ?? []));
    included.isOpen ||= keys.size === 0 || (addresses[0]?.includes(WILDCARD) ?? false);
    // Among plural forms, the call decides which is included.
    const isSure = isReached && keys.size === 1 && !reference.hasValues;
    for (const key of keys) {
      const text = textOf(key, locale) ?? textOf(key, catalog.source);
      if (seen.has(key) || text === undefined) continue;
      seen.add(key);
      const message = readMessage(text, runtime.syntax);
      included.possible.push(...message.parts.arguments);
      if (isSure) included.needed.push(...message.parts.arguments);
      pending.push(...referencesIn(message.nodes).map((inner) => ({ reference: inner, from: key, isSure })));
    }
  }
  return included;
}

function referencesIn(nodes: readonly MessageNode[]): Extract<MessageNode, { kind: 'reference' }>[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    if (node.kind === 'choice') return [...node.branches.values()].flatMap(referencesIn);
    if (node.kind === 'tag') return referencesIn(node.children);
    return node.kind === 'reference' ? node : [];
  });
}

/** Built on first use, since most projects include no message in another. */
function indexOf({ catalog, runtime }: Context): Map<string, CatalogKey[]> {
  let index = indexes.get(catalog);
  if (!index) {
    indexes.set(catalog, (index = new Map()));
    for (const key of catalog.keys)
      for (const address of runtime.addressesOf(key))
        index.set(address, [...(index.get(address) ?? []), key]);
  }
  return index;
}
