import type { TermFinder } from '../../glossary/types.ts';
import { escapeRegExp } from '../../text/escapeRegExp.ts';
import { SLOT } from './Phrase.ts';

/** Puts a slot in the place of each accepted word or name. */
export type NameMask = (text: string) => string;

export function createNameMask(names: readonly string[], findNames?: TermFinder<unknown>): NameMask {
  const maskListed = createListMask(names);
  if (!findNames) return maskListed;
  // Several rules ask about one text in turn.
  let last = { text: '', masked: '' };
  return (text) => {
    if (text === last.text) return last.masked;
    const rest = findNames(text).reduceRight(
      (all, { start, end }) => all.slice(0, start) + SLOT + all.slice(end),
      text,
    );
    last = { text, masked: maskListed(rest) };
    return last.masked;
  };
}

function createListMask(names: readonly string[]): NameMask {
  const choices = names.filter(Boolean).toSorted((a, b) => b.length - a.length);
  if (choices.length === 0) return (text) => text;
  // A script without case may set a name right beside its own letters.
  const pattern = new RegExp(`(?<!\\p{LC})(?:${choices.map(escapeRegExp).join('|')})(?!\\p{LC})`, 'giu');
  return (text) => text.replaceAll(pattern, SLOT);
}
