import { idOf } from './readInlines.ts';
import { splitDocument } from './splitDocument.ts';
import { MarkdownError } from './tokenize.ts';
import type { Inline, MarkdownDocument, Part } from './types.ts';

/** Whether two documents differ in their prose alone. Marks may change places within a block. */
export function haveSameStructure(
  a: string,
  b: string,
  { mdx }: { mdx?: boolean | undefined } = {},
): boolean {
  try {
    const [first, second] = [a, b].map((text) => {
      const document = splitDocument(text, { mdx, locale: 'en' });
      return JSON.stringify(document.parts.map((part) => skeletonOf(part, document)));
    });
    return first === second;
  } catch (error) {
    if (error instanceof MarkdownError) return false;
    throw error;
  }
}

/** All of a part but its prose and its wrapping. */
function skeletonOf(part: Part, { text }: MarkdownDocument): string[] {
  const { kind, start, end, blocks } = part;
  const [first] = blocks;
  if (!first) return [kind, text.slice(start, end).replaceAll('\r', '')];
  const prefix = idOf(text, { start, end: first.start }).trim();
  return [kind, prefix, ...blocks.map((block) => JSON.stringify(idsOf(block.inlines).toSorted()))];
}

export function idsOf(inlines: readonly Inline[]): string[] {
  return inlines.flatMap((inline) => {
    if (inline.kind === 'group') return [inline.id, ...idsOf(inline.children)];
    return 'id' in inline && inline.id ? [inline.id] : [];
  });
}
