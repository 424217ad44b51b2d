import { decodeHTML } from 'entities';
import { BREAK, phraseOf, SLOT } from '../qa/wording/Phrase.ts';
import { Wording } from '../qa/wording/Wording.ts';
import { readMessage } from '../syntaxes/Message.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';

/** How the scanners write an expression inside a text. */
const EXPRESSION = '{…}';
const LINE_BREAKS = new RegExp(`\\s*[\\n${BREAK}]\\s*`, 'g');

function tidy(text: string): string | undefined {
  const plain = phraseOf(text.includes('&') ? decodeHTML(text) : text).prose;
  return /\p{L}/u.test(plain) ? plain.replaceAll(LINE_BREAKS, '\n').trim() : undefined;
}

/** What a reader sees of a message, in its most general form. Nothing if it has no words or does not parse. */
export function wordingOfMessage(text: string, syntax: Syntax): string | undefined {
  const pairs = new Wording(readMessage(text, syntax)).pairWith(undefined);
  return tidy(pairs.at(-1)?.own.text ?? '');
}

export function wordingOfLiteral(text: string): string | undefined {
  return tidy(text.replaceAll(EXPRESSION, SLOT));
}
