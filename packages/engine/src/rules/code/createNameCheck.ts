import type { Catalog } from '../../catalog/Catalog.ts';
import { isBrand } from '../../text/brands.ts';
import { translatableWords } from '../../text/words.ts';

/** Below this many distinct words, a word's absence from the messages says nothing. */
const MIN_VOCABULARY = 300;
const MAX_KEYS = 5000;
const INTERFACE_WORDS = `about account add apply back cancel clear close collapse confirm continue copy create dark delete
  description details disabled done download edit empty enabled error expand export filter help hide home import info
  light loading login logout menu more name new next no none open optional page password preview previous print
  profile refresh remove required reset retry save search select send settings share show skip start status stop submit
  success system title toggle total undo unknown update upload view warning welcome yes`;

/** Whether a few capitalized words are likelier a name than a label: the project's messages know none of them. */
export function createNameCheck(catalog: Catalog): (text: string) => boolean {
  let vocabulary: ReadonlySet<string> | undefined;
  return (text) => {
    const words = translatableWords(text);
    if (words.length > 3 || !words.every((word) => /^[A-Z][a-z]+$/.test(word))) return false;
    // "Google Login" may be a label, and "GitLab Snippet" a product.
    const [first = ''] = text.split(' ');
    if (isBrand(first) || /^[A-Z]\w*[A-Z.][a-z]{2}/.test(first)) return true;
    const known = (vocabulary ??= collectVocabulary(catalog));
    const isKnown = (word: string): boolean => known.has(stemOf(word));
    return known.size >= MIN_VOCABULARY && !/[:?!…]$/.test(text) && !words.some(isKnown);
  };
}

/** A word that messages spell in lower case is no name. Keys add English words where the source is not English. */
function collectVocabulary({ keys, source }: Catalog): Set<string> {
  const texts = keys.slice(0, MAX_KEYS).flatMap(({ path, entries }) => {
    const value = entries[source.index]?.value;
    if (typeof value !== 'string') return [];
    return /[a-z]{2}/.test(value) ? value : path.replaceAll(/[A-Z]/g, (it) => ` ${it.toLowerCase()}`);
  });
  return new Set([INTERFACE_WORDS, ...texts].flatMap((text) => text.match(/\b[a-z]{2,}/g) ?? []).map(stemOf));
}

function stemOf(word: string): string {
  return word.toLowerCase().replace(/(?<=...)(?:ing|e?[ds]|e)$/, '');
}
