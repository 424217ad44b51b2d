import { type Node, parseTree } from 'jsonc-parser';
import { createBraceRenderer } from '../write/braces/createBraceRenderer.ts';
import { readBraceStyle } from '../write/braces/readBraceStyle.ts';
import type { Block, Layout, Page, Slot } from '../write/tree/Layout.ts';

export function layOutJson(page: Page, language: 'json' | 'jsonc'): Layout {
  const blocks: Block[] = [];
  function collect(node: Node | undefined): void {
    if (node?.type !== 'object') return;
    const slots = (node.children ?? []).flatMap(({ children: [key, value] = [] }): Slot[] => {
      if (!key || !value) return [];
      collect(value);
      const end = value.offset + value.length;
      return [{ name: key.value as string, start: key.offset, end, valueStart: value.offset, valueEnd: end }];
    });
    blocks.push({ start: node.offset, end: node.offset + node.length, slots });
  }
  collect(parseTree(page.text, [], { allowTrailingComma: true }));
  return { blocks, render: createBraceRenderer(page.text, readBraceStyle(page, language)) };
}
