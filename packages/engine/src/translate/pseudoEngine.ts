import { parseMarked, printMarked, proseOf } from './marked.ts';
import type { Engine, MarkedText, Segment } from './types.ts';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
// Without Ã, Â and â, which the rule against mojibake would take for a wrong decoding.
const ACCENTED = 'āƀçďēƒğĥīĵķļɱñōƥʠŕšţūṽŵẋýžĀƁÇĎĒƑĞĤĪĴĶĻṀŃŌƤǪŔŠŢŪṼŴẊŶŽ';
const GROWTH = 0.3;
const LETTER = /\p{L}\p{M}*/gu;
const WORD = /(?:\p{L}\p{M}*)+/gu;

/** Shows, without a server, which text is translatable and whether the layout has room for a longer one. */
export const pseudoEngine: Engine = {
  id: 'pseudo',
  limits: { segments: 500, characters: 1_000_000, concurrency: 1 },
  takesFeedback: true,
  translate: (segments) => Promise.resolve(segments.map((segment) => ({ text: disguise(segment) }))),
};

function disguise(segment: Segment): MarkedText {
  let room = roomIn(segment);
  function change(word: string): string {
    const letters = word.match(LETTER) ?? [];
    const extra = Math.max(0, Math.min(room, Math.ceil(letters.length * GROWTH)));
    room -= extra;
    const accented = letters.map((letter) => ACCENTED[PLAIN.indexOf(letter)] ?? letter).join('');
    // A mark on the last letter takes no room, and fits any script.
    const changed = accented === word ? `${word}\u0307` : accented;
    const last = letters.at(-1) ?? '';
    return changed + (ACCENTED[PLAIN.indexOf(last)] ?? last).repeat(extra);
  }
  const tokens = parseMarked(segment.text);
  return printMarked(
    tokens.map((token) => (typeof token === 'string' ? token.replaceAll(WORD, change) : token)),
  );
}

/** A first try that was rejected ran into a limit that is not known here. */
function roomIn({ text, item, rejected }: Segment): number {
  return rejected ? 0 : (item.context?.maxLength ?? Infinity) - proseOf(text, '').length;
}
