import { oneLine } from './oneLine.ts';

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function quote(name: string): string {
  // A gettext key holds its context before an invisible separator.
  const separator = name.indexOf('\u0004');
  if (separator !== -1) return `"${name.slice(separator + 1)}" (context "${name.slice(0, separator)}")`;
  return `"${name}"`;
}

/** In quotes, on one line, and short enough for a sentence. */
export function excerpt(text: string): string {
  const characters = Array.from(oneLine(text));
  return quote(characters.length > 60 ? `${characters.slice(0, 59).join('')}…` : characters.join(''));
}
