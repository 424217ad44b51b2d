import { matches } from '../qa/createWidthCheck.ts';
import type { QaInput, QaSettings } from '../qa/types.ts';
import { readMessage, visibleText } from '../syntaxes/Message.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';
import { widthOf } from '../text/widthOf.ts';

export interface Length {
  length: number;
  limit: number;
}

/** Counts as `length-limit` does, against the limit that leaves the least room. Undefined without one. */
export function measureLength(
  { key, text, context }: Pick<QaInput, 'key' | 'text' | 'context'>,
  syntax: Syntax,
  { lengths = [] }: QaSettings,
): Length | undefined {
  const widths = lengths
    .filter(({ keys }) => matches(key, keys.split('*')))
    .flatMap(({ warning, max }) => warning ?? max ?? []);
  if (widths.length === 0 && context?.maxLength === undefined) return undefined;
  const { nodes, problem } = readMessage(text, syntax);
  const visible = problem ? text : visibleText(nodes);
  const measures = widths.map((limit) => ({ length: widthOf(visible), limit }));
  if (context?.maxLength !== undefined)
    measures.push({ length: [...new Intl.Segmenter().segment(visible)].length, limit: context.maxLength });
  return measures.toSorted((a, b) => a.limit - a.length - (b.limit - b.length))[0];
}
