import { intlTagOf } from '../locales/localeNames.ts';
import type { PluralForm } from '../strings/types.ts';
import { readMessage } from '../syntaxes/Message.ts';
import type { MessageNode, Syntax } from '../syntaxes/Syntax.ts';
import { chooseBranch, sampleValues, type Value } from './chooseBranch.ts';
import { countsOfForm } from './countsOfForm.ts';
import { mergeSpans, type Span } from './Span.ts';

/** A message as it shows for some values. Other placeholders stay as they are. */
export interface Sample {
  /** By argument. The name is empty where the count has none. */
  values: [name: string, value: Value][];
  spans: Span[];
}

interface Options {
  locale: string;
  /** For a key that is one form of a plural. */
  plural?: PluralForm | null | undefined;
}

const MAX_SAMPLES = 18;
const SAMPLES_OF_FORM = 3;

/** Empty for a message that has no choice to make, or that does not parse. */
export function previewMessage(text: string, syntax: Syntax, { locale, plural }: Options): Sample[] {
  const { nodes, parts, problem } = readMessage(text, syntax);
  if (problem || text === '') return [];
  const candidates = new Map<string, Value[]>();
  if (plural) candidates.set('count', spread(countsOfForm(locale, plural)));
  for (const choice of parts.choices) {
    const known = candidates.get(choice.name) ?? [];
    candidates.set(choice.name, [...new Set([...known, ...sampleValues(choice, syntax.spec, locale)])]);
  }
  if (candidates.size === 0) return [];

  let combinations: Sample['values'][] = [[]];
  for (const [name, values] of candidates) {
    combinations = combinations
      .flatMap((earlier) => values.map((value): Sample['values'] => [...earlier, [name, value]]))
      .slice(0, MAX_SAMPLES);
  }
  return combinations.map((values) => ({
    values,
    spans: mergeSpans(render(nodes, new Map(values), syntax, locale)),
  }));
}

/** The first counts say little: Russian "one" is 1, but also 21 and 101. */
function spread(counts: readonly number[]): number[] {
  return counts.length <= SAMPLES_OF_FORM
    ? [...counts]
    : [...counts.slice(0, SAMPLES_OF_FORM - 1), counts.find((count) => count > 100) ?? counts.at(-1) ?? 0];
}

function render(
  message: readonly MessageNode[],
  values: Map<string, Value>,
  syntax: Syntax,
  locale: string,
): Span[] {
  const numbers = new Intl.NumberFormat(intlTagOf(locale) ?? 'en');
  const valueOf = (name: string): Value | undefined =>
    values.get(name) ?? (syntax.countNames?.includes(name) ? values.get('') : undefined);

  function toSpans(node: MessageNode, offsets: ReadonlyMap<string, number>): Span[] {
    if (typeof node === 'string') return [{ kind: 'text', text: node }];
    switch (node.kind) {
      case 'stray-tag':
        return [{ kind: 'text', text: node.text }];
      case 'reference':
        return [{ kind: 'reference', text: node.key }];
      case 'tag':
        return node.children.length > 0
          ? node.children.flatMap((child) => toSpans(child, offsets))
          : [{ kind: 'tag', text: `<${node.name}/>` }];
      case 'choice': {
        const inner = new Map([...offsets, [node.name, node.offset ?? 0]]);
        const branch = chooseBranch(node, values.get(node.name) ?? '', syntax.spec, locale);
        return branch.flatMap((child) => toSpans(child, inner));
      }
      case 'argument': {
        const { name, format } = node;
        const value = valueOf(name);
        if (typeof value !== 'number') return [{ kind: 'placeholder', text: syntax.spell(name), name }];
        const text = format?.startsWith('number')
          ? numbers.format(value - (offsets.get(name) ?? 0))
          : String(value);
        return [{ kind: 'text', text }];
      }
    }
  }
  return message.flatMap((node) => toSpans(node, new Map()));
}
