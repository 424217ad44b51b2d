import { escapeRegExp } from '../../text/escapeRegExp.ts';
import { SLOT } from './Phrase.ts';

/** Puts a slot in the place of each accepted word or name. */
export type NameMask = (text: string) => string;

export function createNameMask(names: readonly string[]): NameMask {
  const choices = names.filter(Boolean).toSorted((a, b) => b.length - a.length);
  if (choices.length === 0) return (text) => text;
  // A script without case may set a name right beside its own letters.
  const pattern = new RegExp(`(?<!\\p{LC})(?:${choices.map(escapeRegExp).join('|')})(?!\\p{LC})`, 'giu');
  return (text) => text.replaceAll(pattern, SLOT);
}
