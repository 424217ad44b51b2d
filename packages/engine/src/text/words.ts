const ADDRESS = /\b[a-z][a-z\d+.-]{1,20}:\/\/\S*|(?<!\S)\S{1,64}@\S+\.\S+|&#?\w+;/gi;
const EDGE_PUNCTUATION = /^[^\p{L}\p{N}/.#@$_-]+|(?<![^\p{L}\p{M}\p{N}])[^\p{L}\p{M}\p{N}]+$/gu;
const LETTERS_ONLY = /^\p{L}[\p{L}\p{M}]*(?:['’-][\p{L}\p{M}]+)*$/u;
const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,3}|[\p{sc=Thai}\p{sc=Khmer}\p{sc=Lao}]{1,6}/gu;
/** Acronyms, names such as GitHub, and what cannot be pronounced: units and date patterns. */
const NOT_LANGUAGE =
  /^[A-Z]{1,5}s?$|^[A-Z]{2,}-[A-Z]|^[A-Z]{2,}[a-z]{2}|[a-z][A-Z]|^[b-df-hj-np-tv-xzB-DF-HJ-NP-TV-XZ]+$|^(.)\1*$|yyyy/;

/** The words that a translator would translate: no addresses, identifiers, acronyms or units. */
export function translatableWords(text: string): string[] {
  const words: string[] = [];
  for (const token of text.replaceAll(ADDRESS, ' ').split(/\s+/)) {
    const unspaced = token.match(UNSPACED_SCRIPT);
    if (unspaced) {
      for (const word of unspaced) words.push(word);
      continue;
    }
    const word = token.replaceAll(EDGE_PUNCTUATION, '');
    if (LETTERS_ONLY.test(word) && !NOT_LANGUAGE.test(word)) words.push(word);
  }
  return words;
}
