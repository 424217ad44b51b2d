import { decodeHTML } from 'entities';
import { BREAK, phraseOf, SLOT } from '../qa/wording/Phrase.ts';
import { Wording } from '../qa/wording/Wording.ts';
import { readMessage } from '../syntaxes/Message.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';

/** An expression as the scanners write it, or a placeholder that the app fills in by itself. */
const PLACEHOLDER = /\$?\{\{?(?:…|[\w.]{1,50})\}\}?/g;
const LINE_BREAKS = new RegExp(`\\s*[\\n${BREAK}]\\s*`, 'g');

export function wordingOfLiteral(text: string): string | undefined {
  const decoded = text.includes('&') ? decodeHTML(text) : text;
  const plain = phraseOf(decoded.replaceAll(PLACEHOLDER, SLOT)).prose;
  return /\p{L}/u.test(plain) ? plain.replaceAll(LINE_BREAKS, '\n').trim() : undefined;
}

/** What a reader sees of a message, in its most general form. Nothing if it has no words or does not parse. */
export function wordingOfMessage(text: string, syntax: Syntax): string | undefined {
  const pairs = new Wording(readMessage(text, syntax)).pairWith(undefined);
  return wordingOfLiteral(pairs.at(-1)?.own.text ?? '');
}
