import type { Message } from '../syntaxes/Message.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';
import { escapeRegExp } from '../text/escapeRegExp.ts';
import { hasOrdinaryLength } from './quality/lengthRatio.ts';
import type { MessageRule } from './Rule.ts';

/** Tells of a translation whether no rule can object to it. */
export type TwinCheck = (text: string) => boolean;

/**
 * Most translations with placeholders have their source's, in the same order, amid plain text.
 * One pattern per sequence of placeholders recognizes those, and they need no parsing.
 */
export function createTwinCheck(
  { parse, spell }: Syntax,
  rules: readonly MessageRule[],
): (source: Message) => TwinCheck | undefined {
  if (parse.marks === undefined || !rules.every(({ sparesRoutineText }) => sparesRoutineText))
    return () => undefined;
  // Beside the marks: what can close or quote a placeholder.
  const plainText = `[^${`${parse.marks}}'\\`.replaceAll(/./g, '\\$&')}]*`;
  const patterns = new Map<string, RegExp>();

  return ({ nodes, text: sourceText }) => {
    const placeholders: string[] = [];
    for (const node of nodes) {
      if (typeof node === 'string') continue;
      if (node.kind !== 'argument' || node.format !== undefined) return undefined;
      placeholders.push(spell(node.name));
    }
    if (placeholders.length === 0) return undefined;
    const id = placeholders.join('\n');
    const pattern =
      patterns.get(id) ?? new RegExp(`^${['', ...placeholders.map(escapeRegExp), ''].join(plainText)}$`);
    patterns.set(id, pattern);
    return (text) =>
      text.length !== sourceText.length &&
      hasOrdinaryLength(text.length, sourceText.length) &&
      pattern.test(text);
  };
}
