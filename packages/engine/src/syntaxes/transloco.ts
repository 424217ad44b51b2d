import { escapeRegExp } from '../text/escapeRegExp.ts';
import { createInterpolationSyntax } from './createInterpolationSyntax.ts';
import type { MessageNode, Syntax } from './Syntax.ts';
import type { SpecOf } from './SyntaxSpec.ts';

/** `{{name}}` is filled from the call's values, or else with the message of that key. */
export async function createTranslocoSyntax(spec: SpecOf<'transloco'>): Promise<Syntax> {
  const { prefix, suffix, usesIcu } = spec;
  const keys = new Set(spec.includedKeys);
  const plain = createInterpolationSyntax(prefix, suffix);
  const icu = usesIcu ? (await import('./icu.ts')).createIcuSyntax({ tags: false }) : undefined;
  // After a selector, as in `other {{count}}`, the outer braces belong to ICU.
  const placeholder = new RegExp(
    String.raw`(?<![,}]\s*(?:=\d+|\w+)\s*(?=\{\{\w+\}\}\s*(?:\}|[=\w]+\s*\{)))${escapeRegExp(prefix)}\s*([\w.-]+)\s*${escapeRegExp(suffix)}`,
    'g',
  );

  function withReferences(node: MessageNode): MessageNode {
    if (typeof node === 'string') return node;
    if (node.kind === 'tag') return { ...node, children: node.children.map(withReferences) };
    return node.kind === 'argument' && keys.has(node.name) ? { kind: 'reference', key: node.name } : node;
  }

  return {
    spec,
    spell: plain.spell,
    referenceMark: prefix,
    parse(text) {
      const result = icu ? icu.parse(text.replaceAll(placeholder, '')) : plain.parse(text);
      if (!Array.isArray(result)) return result;
      if (!icu) return result.map(withReferences);
      // The plugin fills these first, and then formats what is left.
      const filled = Array.from(text.matchAll(placeholder), ([, name = '']) =>
        withReferences({ kind: 'argument', name }),
      );
      return [...result, ...filled];
    },
  };
}
