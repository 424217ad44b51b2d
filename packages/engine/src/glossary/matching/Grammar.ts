/** In a word that ends in `tail`, that becomes `change`, and one of `endings` follows. All in folded letters. */
export interface Inflection {
  tail: RegExp;
  change: string;
  endings: RegExp;
}

export interface Grammar {
  inflections: readonly Inflection[];
  /** Articles, conjunctions and prepositions that are written as part of the next word. */
  clitics?: RegExp;
  /** Set where compounds are one word. These are not the other part of one, but change a word's meaning. */
  affixes?: RegExp;
  /** What tells a noun from its verb and its adjective, with their inflections. */
  derivations?: RegExp;
  /** What a word becomes in a compound, where no rule tells. */
  boundForms?: ReadonlyMap<string, string>;
  shortestStem?: number;
}

export interface Stem {
  text: string;
  /** Undefined if it takes none. */
  endings: RegExp | undefined;
}

/** Matches the whole of one of the choices, which are separated by spaces. */
export function oneOf(choices: string): RegExp {
  return new RegExp(`^(?:${choices.replaceAll(' ', '|')})$`);
}

/** A `?` among the endings stands for none. */
export function inflect(tail: string, endings: string, change = ''): Inflection {
  return {
    tail: new RegExp(`(?:${tail.replaceAll(' ', '|')})$`),
    change,
    endings: oneOf(endings.replace(/(?<=^| )\?(?= |$)/, '')),
  };
}

/** Shorter stems of an alphabet are the start of too many other words. */
const SHORTEST_STEM = 3;
const DENSE_SCRIPT = /[\u0590-\u06FF\u3040-\u9FFF\uAC00-\uD7AF]/;

/** `word` is folded. An abbreviation takes endings however short it is: "IDs". */
export function stemsOf(
  word: string,
  { inflections, shortestStem = SHORTEST_STEM }: Grammar,
  isAbbreviation = false,
): Stem[] {
  const stems: Stem[] = [{ text: word, endings: undefined }];
  let shortest = isAbbreviation || DENSE_SCRIPT.test(word) ? 2 : shortestStem;
  if (/^[가-힣]$/.test(word)) shortest = 1;
  for (const { tail, change, endings } of inflections) {
    if (!tail.test(word)) continue;
    const text = word.replace(tail, change);
    if (text.length >= shortest) stems.push({ text, endings });
  }
  return stems;
}
