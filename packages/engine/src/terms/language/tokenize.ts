export interface Token {
  text: string;
  start: number;
  end: number;
  /** Nothing but a space parts it from the token before, so the two may belong to one term. */
  isJoined: boolean;
  /** It starts a sentence or a label, where a capital says nothing. */
  isInitial: boolean;
}

const UNSPACED =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';
const LETTER = `[[\\p{L}\\p{M}\\p{N}]--[${UNSPACED}]]`;
const PIECE = new RegExp(
  `([${UNSPACED}]{1,200})|${LETTER}{1,80}(?:(?:[\\-‑'’._@=\\\\\\/]|:\\/\\/)${LETTER}{1,80}){0,20}(?:\\+{1,2}(?!\\w)|(?<=\\b[CF])#)?`,
  'gv',
);
const HAS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');
/** Kanji keep the kana that end a noun, as in 上書き. */
const JAPANESE_RUN =
  /\p{sc=Han}+(?:(?:こし|[きりみけえびち])(?![まてたなるれらさ]))?|[\p{sc=Katakana}ー]+|\p{sc=Hiragana}+/gu;
const ELISION = /^(?:[cdjlmnst]|qu|dell|all|nell|sull|un)['’](?=\p{L})/iu;
const ELIDES = new Set(['ca', 'fr', 'it']);
const SPACE = /^[  ]?$/;
const SENTENCE_END = /[.!?:;…\n|•·"“„«。！？—–-]/;

const segmenter = new Intl.Segmenter('und', { granularity: 'word' });

export const isUnspaced = (text: string): boolean => HAS_UNSPACED.test(text);

/** Splits a text into words. An address or an identifier stays in one piece. */
export function tokenize(text: string, language: string): Token[] {
  const tokens: Token[] = [];
  const add = (word: string, start: number): void => {
    const last = tokens.at(-1);
    const gap = text.slice(last?.end ?? 0, start);
    const isJoined = last !== undefined && SPACE.test(gap);
    const isInitial = !last || (!isJoined && (SENTENCE_END.test(gap) || gap.includes('\uFFFC')));
    tokens.push({ text: word, start, end: start + word.length, isJoined, isInitial });
  };
  for (const { 0: piece, 1: unspaced, index } of text.matchAll(PIECE)) {
    if (unspaced && language === 'ja') {
      // A change of script is a better border than the dictionary's, which cuts loanwords apart.
      for (const run of piece.matchAll(JAPANESE_RUN)) add(run[0], index + run.index);
    } else if (unspaced) {
      for (const part of segmenter.segment(piece)) add(part.segment, index + part.index);
    } else {
      const elided = (ELIDES.has(language) && ELISION.exec(piece)?.[0]) || '';
      if (elided) add(elided, index);
      add(piece.slice(elided.length), index + elided.length);
    }
  }
  return tokens;
}
