import { CODE_TAGS } from '../../syntaxes/htmlTags.ts';
import type { Message } from '../../syntaxes/Message.ts';
import type { Choice, MessageNode } from '../../syntaxes/Syntax.ts';
import { BREAK, type Phrase, phraseOf, SLOT } from './Phrase.ts';

/** The branch to take, by the name of each choice. Other choices take their most general one. */
type Route = ReadonlyMap<string, { selector: string; among: number }>;

/** A phrase, and the one of the source that is shown in the same case. */
export interface Pair {
  own: Phrase;
  source: Phrase | undefined;
  /** It is a branch for one count, such as zero, that the source does not single out. */
  isOwnCase: boolean;
}

const GENERAL: Route = new Map();
/** Each costs a pass over the whole message. */
const MAX_ROUTES = 24;
const BLOCK_TAG = /^(?:br|p|div|li|ul|ol|h[1-6]|hr|tr|td|th|table|blockquote)$/;
const TWINS = new Map([
  ['one', '=1'],
  ['=1', 'one'],
]);

/** A message, read as the phrases that it can show. */
export class Wording {
  readonly message: Message;
  private general: Phrase | undefined;

  constructor(message: Message) {
    this.message = message;
  }

  pairWith(source: Wording | undefined): Pair[] {
    const { nodes, parts } = this.message;
    const routes = parts.choices.length > 0 ? findRoutes(nodes, GENERAL, []) : [GENERAL];
    return routes.map((route) => ({
      own: this.phraseAt(route),
      source: source?.phraseAt(route),
      isOwnCase: source?.lacksCase(route) ?? false,
    }));
  }

  lacksCase(route: Route): boolean {
    if (route === GENERAL) return false;
    const has = (name: string, selector: string): boolean =>
      this.message.parts.choices.some((choice) => choice.name === name && choice.branches.has(selector));
    return [...route].some(
      ([name, { selector }]) => /^(?:zero|=(?!1$)\d+)$/.test(selector) && !has(name, selector),
    );
  }

  private phraseAt(route: Route): Phrase {
    const { nodes, parts } = this.message;
    if (route !== GENERAL && parts.choices.length > 0) return phraseOf(render(nodes, route));
    return (this.general ??= phraseOf(render(nodes, GENERAL)));
  }
}

function findRoutes(nodes: readonly MessageNode[], route: Route, found: Route[]): Route[] {
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    if (node.kind === 'tag') findRoutes(node.children, route, found);
    if (node.kind !== 'choice') continue;
    for (const [selector, branch] of node.branches) {
      const before = found.length;
      if (before >= MAX_ROUTES) return found;
      const inner = new Map(route).set(node.name, { selector, among: node.branches.size });
      if (findRoutes(branch, inner, found).length === before) found.push(inner);
    }
  }
  return found;
}

function render(nodes: readonly MessageNode[], route: Route): string {
  let text = '';
  for (const node of nodes) {
    if (typeof node === 'string') text += node;
    else if (node.kind === 'choice') text += render(branchOf(node, route), route);
    else if (node.kind === 'argument' || node.kind === 'reference') text += SLOT;
    else if (BLOCK_TAG.test(node.name))
      text += node.kind === 'tag' ? BREAK + render(node.children, route) + BREAK : BREAK;
    else if (node.kind === 'tag' && node.children.length > 0 && !CODE_TAGS.has(node.name))
      text += render(node.children, route);
    else text += SLOT;
  }
  return text;
}

function branchOf({ name, type, branches }: Choice, route: Route): MessageNode[] {
  const { selector = 'other', among } = route.get(name) ?? {};
  // Forms that are chosen by their position are alike only among as many.
  const isUnlike = type !== 'select' && /^\d+$/.test(selector) && among !== branches.size;
  const like = isUnlike
    ? undefined
    : (branches.get(selector) ?? branches.get(TWINS.get(selector) ?? selector));
  return like ?? branches.get('other') ?? [...branches.values()].at(-1) ?? [];
}
