import { splitTerm } from './splitTerm.ts';

/** Whether the letters that an inflected form shares with its term are in the term's case. */
export function hasCaseOf(term: string, written: string): boolean {
  if (written === term) return true;
  let [expected = [], found = []] = [term, written].map((it) => splitTerm(it.normalize('NFKC')));
  if (expected.length !== found.length) [expected, found] = [[expected.join('')], [found.join('')]];
  return expected.every((word, index) => {
    const other = found[index] ?? '';
    let at = 0;
    while (at < word.length && word[at] === other[at]) at++;
    const rest = other.slice(at);
    // Where they part, an ending begins.
    return rest === rest.toLowerCase() && (rest === '' || rest[0] !== word[at]?.toLowerCase());
  });
}

/** Folding makes one letter of Turkish i and ı, since "I" may be either. But "sınır" is not "sinir". */
export function hasDotsOf(term: string, written: string): boolean {
  if (!term.includes('ı') && !written.includes('ı')) return true;
  const [expected = '', found = ''] = [term, written].map((it) => it.normalize());
  for (let at = 0; at < Math.min(expected.length, found.length); at++)
    if (/^(?:ı[iİ]|[iİ]ı)$/.test(expected.charAt(at) + found.charAt(at))) return false;
  return true;
}
