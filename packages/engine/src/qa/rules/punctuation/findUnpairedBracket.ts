import type { Pair } from '../../wording/Wording.ts';
import type { QaVerdict } from '../QaRule.ts';

const BRACKET = /[()（）]/;
/** Smileys, and the items of a list: "a)", "1)". */
const NO_BRACKET = /[:;]-?[()]|(?:^|\s)[\p{L}\d]\)/gu;

export function findUnpairedBracket({ own, source }: Pair): QaVerdict | undefined {
  if (!BRACKET.test(own.text)) return undefined;
  const open = countOpen(own.text);
  if (open === 0 || countOpen(own.text.replaceAll(NO_BRACKET, '')) === 0) return undefined;
  if (source && countOpen(source.text) !== 0) return undefined;
  return {
    severity: 'warning',
    message:
      open > 0 ? 'A bracket is opened and never closed.' : 'A bracket is closed that was never opened.',
  };
}

function countOpen(text: string): number {
  return text.split(/[(（]/).length - text.split(/[)）]/).length;
}
