import { lineEndOf } from '../write/applySplices.ts';
import { fillLines } from '../write/fillLines.ts';
import type { Item } from './readItems.ts';

/** How a PO file breaks its strings into lines. */
export interface PoStyle {
  lineEnd: string;
  /** Infinite in a file that does not wrap. */
  width: number;
  breaksAtNewlines: boolean;
  /** Whether a string of several lines starts with an empty one. */
  startsEmpty: boolean;
}

const GETTEXT_WIDTH = 79;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function readPoStyle(text: string, items: readonly Item[]): PoStyle {
  const votes = { wrapped: 0, long: 0, broken: 0, unbroken: 0, emptyStart: 0 };
  let widest = 0;
  for (const { id, span } of items) {
    for (const field of id === '' ? [] : text.slice(span.keywords, span.end).split(/[\r\n]+(?=msg)/)) {
      const lines = field.split(/[\r\n]+/);
      const startsEmpty = /^\S+ ""$/.test(lines[0] ?? '');
      const wrapped = lines.slice(Number(startsEmpty), -1).filter((line) => !line.endsWith('\\n"'));
      for (const line of wrapped)
        if (line.trimEnd().slice(0, -2).includes(' ')) widest = Math.max(widest, line.length);
      if (wrapped.length > 0) votes.wrapped++;
      else if (lines.some((line) => line.length > GETTEXT_WIDTH + 1 && /".* .*"/.test(line))) votes.long++;
      if (lines.length > 1) votes.emptyStart += startsEmpty ? 1 : -1;
      if (/\\n"[\r\n]/.test(field)) votes.broken++;
      else if (/\\n[^"]/.test(field)) votes.unbroken++;
    }
  }
  // Lines end where a word does, so that a few of them fall short of the limit.
  const width = widest === 0 || (widest <= GETTEXT_WIDTH && votes.wrapped < 20) ? GETTEXT_WIDTH : widest;
  const isUnwrapped =
    votes.long > votes.wrapped || (votes.wrapped === 0 && /X-Generator: @lingui|X-Crowdin/.test(text));
  return {
    lineEnd: lineEndOf(text),
    width: isUnwrapped ? Infinity : width,
    breaksAtNewlines: votes.broken >= votes.unbroken,
    startsEmpty: votes.emptyStart >= 0,
  };
}

export function spellField(keyword: string, text: string, style: PoStyle): string {
  const paragraphs = (style.breaksAtNewlines ? text.split(/(?<=\n)/) : [text]).map((paragraph) =>
    paragraph.replaceAll(/[\\"\n\r\t]/g, (it) => ESCAPES[it] ?? it),
  );
  const whole = `${keyword} "${paragraphs.join('')}"`;
  if (paragraphs.length < 2 && whole.length <= style.width) return whole;
  const lines = paragraphs.flatMap((paragraph) =>
    fillLines(paragraph.split(/(?<= )(?! )/), '', style.width - 2),
  );
  return `${keyword} ${[...(style.startsEmpty ? [''] : []), ...lines].map((line) => `"${line}"`).join(style.lineEnd)}`;
}
