import { VOID_TAGS } from './htmlTags.ts';
import { nestTags, type Token } from './nestTags.ts';
import type { MessageNode } from './Syntax.ts';

const TAG = /<(\/?)([A-Za-z][\w-]*)((?:\s[^<>]*)?\/?)>/g;

/** For a syntax that knows nothing of tags, but whose messages are often shown as HTML. */
export function splitHtmlTags(nodes: readonly MessageNode[]): MessageNode[] {
  if (!nodes.some((node) => typeof node === 'string' && node.includes('<'))) return [...nodes];
  // A placeholder may stand in an attribute, so tags are matched in the text of all nodes together.
  const others = nodes.filter((node) => typeof node !== 'string');
  const joined = nodes.map((node) => (typeof node === 'string' ? node.replaceAll('\0', '') : '\0')).join('');
  const tokens: Token[] = [];
  let used = 0;
  function addBetween(part: string, { withText }: { withText: boolean }): void {
    for (const [index, text] of part.split('\0').entries()) {
      if (index > 0) tokens.push(others[used++] ?? '');
      if (withText && text !== '') tokens.push(text);
    }
  }

  let end = 0;
  for (const { 0: text, 1: slash, 2: name = '', 3: attributes = '', index } of joined.matchAll(TAG)) {
    addBetween(joined.slice(end, index), { withText: true });
    const isVoid = attributes.endsWith('/') || VOID_TAGS.has(name);
    tokens.push(
      isVoid ? { kind: 'tag', name, children: [] } : { kind: slash ? 'close' : 'open', name, text },
    );
    addBetween(attributes, { withText: false });
    end = index + text.length;
  }
  addBetween(joined.slice(end), { withText: true });
  return nestTags(tokens);
}
