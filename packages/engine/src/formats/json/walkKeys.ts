// Both functions expect valid JSON, and so can jump from quote to quote instead of tokenizing.

export function countStrings(text: string): number {
  let count = 0;
  for (let at = text.indexOf('"'); at !== -1; at = text.indexOf('"', closingQuote(text, at) + 1)) count++;
  return count;
}

/** Visits each key outside arrays, in the order written. Top-level keys have depth 0. */
export function walkKeys(text: string, visit: (name: string, depth: number, offset: number) => void): void {
  let depth = -1;
  let openArrays = 0;
  let start = 0;
  let end = 0;
  for (let at = 0; at < text.length; at++) {
    switch (text[at]) {
      case '"':
        start = at;
        at = end = closingQuote(text, at);
        break;
      case ':':
        if (openArrays === 0) visit(unquote(text, start, end), depth, start);
        break;
      case '{':
        depth++;
        break;
      case '}':
        depth--;
        break;
      case '[':
        openArrays++;
        break;
      case ']':
        openArrays--;
    }
  }
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

function unquote(text: string, start: number, end: number): string {
  const raw = text.slice(start + 1, end);
  return raw.includes('\\') ? (JSON.parse(`"${raw}"`) as string) : raw;
}
