const TITLE_CASE = /^\p{Lu}\p{Ll}+(?:[ -](?:\p{Lu}\p{Ll}+|&|and)){0,3}$/u;
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

let countries: ReadonlySet<string | undefined> | undefined;

/** Whether the text is the English name of a country. */
export function isCountryName(text: string): boolean {
  if (!TITLE_CASE.test(text)) return false;
  if (!countries) {
    const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
    countries = new Set(LETTERS.flatMap((first) => LETTERS.map((second) => names.of(first + second))));
  }
  return countries.has(text.replace(' and ', ' & '));
}
