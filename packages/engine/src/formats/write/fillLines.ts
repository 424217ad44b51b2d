/** Puts as many words on each line as fit. A longer word has a line of its own. */
export function fillLines(words: readonly string[], separator: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last === undefined || last.length + separator.length + word.length > width) lines.push(word);
    else lines[lines.length - 1] = last + separator + word;
  }
  return lines;
}
