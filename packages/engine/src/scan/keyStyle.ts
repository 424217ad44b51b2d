/** Writes lower-case words as one name. */
export type Casing = (words: readonly string[]) => string;

export interface KeyStyle {
  name: Casing;
  /** Undefined where keys have no groups. */
  group: Casing | undefined;
  /** The source text is its own key. */
  usesSentences: boolean;
}

const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const camelCase: Casing = ([first = '', ...rest]) => first + rest.map(capitalize).join('');

/** A single lower-case word fits several, and so counts for none. */
const CASINGS: [pattern: RegExp, casing: Casing][] = [
  [/^[a-z][a-z\d]*[A-Z][A-Za-z\d]*$/, camelCase],
  [/^[a-z][a-z\d]*(?:_[a-z\d]+)+$/, (words) => words.join('_')],
  [/^[a-z][a-z\d]*(?:-[a-z\d]+)+$/, (words) => words.join('-')],
  [/^[A-Z][A-Z\d]+(?:_[A-Z\d]+)*$/, (words) => words.join('_').toUpperCase()],
  [/^[A-Z][a-z][A-Za-z\d]*$/, (words) => words.map(capitalize).join('')],
];

/** How most of some dotted keys are written. Without any, keys are grouped and in camelCase. */
export function detectKeyStyle(paths: readonly string[]): KeyStyle {
  const segments = paths.map((path) => path.split('.'));
  const name = commonCasing(segments.flatMap((names) => names.slice(-1))) ?? camelCase;
  const groups = new Set(segments.flatMap((names) => names.slice(0, -1)));
  const isGrouped = segments.filter((names) => names.length > 1).length * 2 >= paths.length;
  return {
    name,
    group: isGrouped ? (commonCasing([...groups]) ?? name) : undefined,
    usesSentences: paths.filter((path) => path.includes(' ')).length * 3 > paths.length,
  };
}

function commonCasing(names: readonly string[]): Casing | undefined {
  const counts = CASINGS.map(([pattern]) => names.filter((name) => pattern.test(name)).length);
  const most = Math.max(...counts);
  return most > 0 ? CASINGS[counts.indexOf(most)]?.[1] : undefined;
}
