import type { Node, ObjectExpression } from 'oxc-parser';
import { lastName, unwrap } from '../../scanners/javascript/names.ts';
import { createBraceRenderer } from '../write/braces/createBraceRenderer.ts';
import { readBraceStyle } from '../write/braces/readBraceStyle.ts';
import type { Block, Layout, Page, Slot } from '../write/tree/Layout.ts';
import { parseModule } from './parseModule.ts';
import { scriptsOf } from './scriptsOf.ts';

/** Every object literal of a module, a component or a JSON5 file. */
export function layOutScript(page: Page, language: 'json5' | 'script'): Layout {
  const prefix = language === 'json5' ? 'export default ' : '';
  const name = prefix ? 'data.js' : page.path.replace(/\.(?:vue|svelte)$/, '.ts');
  const blocks: Block[] = [];
  const pending: unknown[] = [parseModule(name, prefix + scriptsOf(page.path, page.text))];
  for (const node of pending) {
    if ((node as Node).type === 'ObjectExpression')
      blocks.push(toBlock(node as ObjectExpression, prefix.length));
    for (const child of Object.values(node as object))
      if (typeof child === 'object' && child) pending.push(child);
  }
  return { blocks, render: createBraceRenderer(page.text, readBraceStyle(page, language)) };
}

function toBlock({ start, end, properties }: ObjectExpression, shift: number): Block {
  const slots = properties.map((property): Slot => {
    const value = unwrap(property.type === 'Property' ? property.value : property.argument);
    return {
      name: property.type === 'Property' ? lastName(property.key) : undefined,
      start: property.start - shift,
      end: property.end - shift,
      valueStart: value.start - shift,
      valueEnd: value.end - shift,
      isComputed: shift === 0 && !isLiteral(value),
    };
  });
  return { start: start - shift, end: end - shift, slots };
}

function isLiteral(node: Node | null): boolean {
  if (node?.type === 'ArrayExpression') return node.elements.every(isLiteral);
  if (node?.type !== 'ObjectExpression') return node?.type === 'Literal';
  return node.properties.every((it) => it.type === 'Property' && isLiteral(it.value));
}
