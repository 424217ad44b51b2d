import { isAlias, isCollection, isMap, isScalar, type ParsedNode, parseDocument, type YAMLMap } from 'yaml';
import type { Block, Layout, Page, Slot } from '../write/tree/Layout.ts';
import { createYamlRenderer, type YamlBlock, type YamlSlot } from './createYamlRenderer.ts';
import { withLineFeeds } from './explainYamlError.ts';

export function layOutYaml(page: Page): Layout {
  const text = withLineFeeds(page.text);
  const { contents } = parseDocument(text, { prettyErrors: false, uniqueKeys: false });
  const blocks = new Map<Block, YamlBlock>();
  const slots = new Map<Slot, YamlSlot>();

  /** The parser counts the line ends after a block, and some comments, to it. */
  function endOf(node: ParsedNode): number {
    if (isCollection(node) && !node.flow) {
      const last = isMap(node) ? (node.items.at(-1)?.value ?? node.items.at(-1)?.key) : node.items.at(-1);
      if (last) return endOf(last as ParsedNode);
    }
    const [start, end] = node.range;
    const source = text.slice(start, end);
    const keepsBlankLines = /^[|>]\d?\+/.test(source);
    // To YAML, a no-break space is text.
    return start + Math.max(0, source.search(keepsBlankLines ? /(?:\r?\n)?$/ : /(?<![ \t\r\n])[ \t\r\n]*$/));
  }

  function collect(map: YAMLMap.Parsed, owner: Slot | undefined, isInFlow: boolean): void {
    const block: Block = { start: map.range[0], end: map.range[1], slots: [] };
    for (const { key, value } of map.items) {
      const isMerge = isScalar(key) && key.type === 'PLAIN' && key.source === '<<';
      const [start, keyEnd] = key.range;
      const end = value ? endOf(value) : keyEnd;
      const name = isMerge ? undefined : String(key);
      const slot = {
        name,
        start,
        end,
        valueStart: value?.range[0] ?? end,
        valueEnd: end,
        isReference: isMerge || isAlias(value),
      };
      const colon = text.indexOf(':', keyEnd) + 1;
      const anchor = value && 'anchor' in value ? value.anchor : undefined;
      slots.set(slot, { colon, anchor });
      block.slots.push(slot);
      if (isMap(value)) collect(value, slot, map.flow === true);
    }
    blocks.set(block, { isFlow: map.flow === true, isInFlow, owner });
  }

  if (isMap(contents)) collect(contents, undefined, false);
  return { blocks: [...blocks.keys()], render: createYamlRenderer(page, blocks, slots) };
}
