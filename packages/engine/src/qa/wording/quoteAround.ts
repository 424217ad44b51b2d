import { excerpt } from '../../text/phrasing.ts';
import { BREAK, SLOT } from './Phrase.ts';

const REACH = 20;

function quotePhrase(text: string): string {
  return excerpt(text.replaceAll(SLOT, '{…}').replaceAll(BREAK, ' '));
}

/** The words on both sides of a place in a phrase, in quotes. */
export function quoteAround(text: string, start: number, end = start + 1): string {
  const before = text.slice(Math.max(0, start - REACH), start).replace(/^.*\s(?=\S)/s, '');
  const after = text.slice(end, end + REACH).replace(/(?<=\S)\s.*$/s, '');
  return quotePhrase((before + text.slice(start, end) + after).toWellFormed());
}
