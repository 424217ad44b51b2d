import { createRequire } from 'node:module';

interface Snowball {
  newStemmer(algorithm: string): { stem(word: string): string };
}

const require = createRequire(import.meta.url);

const ALGORITHMS = new Map(
  Object.entries({
    ca: 'catalan',
    cs: 'czech',
    da: 'danish',
    de: 'german',
    en: 'english',
    es: 'spanish',
    fi: 'finnish',
    fr: 'french',
    hu: 'hungarian',
    it: 'italian',
    nb: 'norwegian',
    nl: 'dutch',
    no: 'norwegian',
    pt: 'portuguese',
    ro: 'romanian',
    ru: 'russian',
    sv: 'swedish',
    tr: 'turkish',
  }),
);

const LIKELY_ENDING =
  /(?:ami|ach|ów|om|ами|ів|ою|ом|[aeiouyąęėůаеиіїйоуыьюяαηοςυ]{1,2}|[을를이가은는의에])$/u;
const SHORTEST_STEM = 3;

/** Cuts the ending off a word in lower case. What is left is always a start of the word, so it can be searched for. */
export function createStemmer(language: string): (word: string) => string {
  const algorithm = ALGORITHMS.get(language);
  const stemmer = algorithm && (require('snowball-stemmers') as Snowball).newStemmer(algorithm);
  const shortest = language === 'ko' ? 2 : SHORTEST_STEM;
  const stems = new Map<string, string>();
  return (word) => {
    let stem = stems.get(word);
    if (stem === undefined) {
      const { length } = stemmer ? stemmer.stem(word) : word.replace(LIKELY_ENDING, '');
      // Snowball also removes what makes a new word: "Benutzer" is not "Benutzung".
      stem = word.slice(0, Math.max(length, shortest, word.length - 3));
      stems.set(word, stem);
    }
    return stem;
  };
}
