const PLACEHOLDER = /\$?\{[^{}]*\}+|&#?\w+;/g;
const ARTICLES = new Set(['a', 'an', 'the']);
const LINKING_WORDS = new Set([
  'and',
  'are',
  'at',
  'by',
  'for',
  'from',
  'is',
  'of',
  'or',
  'to',
  'with',
  'your',
]);
const USUAL_WORDS = 4;
const MAX_WORDS = 6;
/** Names that say what kind of file it is, and nothing of its subject. */
const GENERIC_NAME = /^(?:index|page|layout|route|main|src|app|pages|routes|components?|views?|lib|[[(@].*)$/;

/** The words to name a text by: the usual few, then longer choices for when that name is taken. */
export function wordChoices(text: string): [string[], ...string[][]] {
  const words = asciiWords(text.replaceAll(PLACEHOLDER, ' ')).filter((word) => !ARTICLES.has(word));
  const start = words.findIndex((word) => /^[a-z]/.test(word));
  if (start === -1) return [['text']];
  const upTo = (count: number): string[] => {
    const chosen = words.slice(start, start + count);
    if (start + count >= words.length) return chosen;
    while (chosen.length > 2 && LINKING_WORDS.has(chosen.at(-1) ?? '')) chosen.pop();
    return chosen;
  };
  return [upTo(USUAL_WORDS), upTo(USUAL_WORDS + 1), upTo(MAX_WORDS)];
}

/** What a file is about: `cart/page.tsx` and `Cart.tsx` are both about the cart. */
export function subjectOfFile(path: string): string[] {
  const names = path.split('/').map((name) => name.replace(/^[+_]+|\..*/g, ''));
  const subject = names.findLast((name) => !GENERIC_NAME.test(name) && asciiWords(name).length > 0);
  return asciiWords((subject ?? 'common').replaceAll(/([a-z\d])([A-Z])/g, '$1 $2'));
}

function asciiWords(text: string): string[] {
  const plain = text.toLowerCase().replaceAll('ß', 'ss').normalize('NFKD');
  return plain.replaceAll(/[\p{M}'’]/gu, '').match(/[a-z\d]+/g) ?? [];
}
