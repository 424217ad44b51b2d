import type { Syntax } from '../syntaxes/Syntax.ts';
import { segmenterOf } from '../text/segmenterOf.ts';
import { readProse } from './readProse.ts';

interface Options {
  /** `marked` for a sentence. */
  syntax: Syntax | 'marked';
  locale: string;
  isJson?: boolean | undefined;
}

/** HTML, where the syntax takes it for text. */
const HTML = /<\/?[a-z][^<>]{0,500}>|&#?\w{1,30};/gi;
const ADDRESS = /\b[a-z]{2,10}:\/\/\S+/gi;
/** The segmenter's time grows with the square of a text's length. */
const STRETCH = /[^]{1,1000}(?:\s|$)|[^]{1,1000}/gu;

/** Counts every branch of a plural or select. Placeholders, tags and URLs are no words. */
export function countWords(text: string, { syntax, locale, isJson }: Options): number {
  const segmenter = segmenterOf(locale, 'word');
  const prose = readProse(text, { syntax, isJson, branches: 'all' })
    .replaceAll(HTML, ' ')
    .replaceAll(ADDRESS, ' ');
  let words = 0;
  for (const [stretch] of prose.matchAll(STRETCH))
    for (const { isWordLike } of segmenter.segment(stretch)) if (isWordLike) words++;
  return words;
}
