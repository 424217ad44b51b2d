/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function quote(name: string): string {
  return `"${name}"`;
}

/** In quotes, on one line, and short enough for a sentence. */
export function excerpt(text: string): string {
  const characters = Array.from(text.replaceAll(/\s+/g, ' ').trim());
  return quote(characters.length > 60 ? `${characters.slice(0, 59).join('')}…` : characters.join(''));
}
