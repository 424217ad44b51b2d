import { type SQL, sql } from 'drizzle-orm';

/** Nearly every text has these, so they would cost writes and narrow nothing. */
const COMMON = ' aeinorst';
const SIGN = '[^[:alnum:] ]';

const literal = (text: string): SQL => sql.raw(`'${text}'`);

/** Whether `charactersOf` has anything to look a search up by. */
export function hasRareCharacter(search: string): boolean {
  return Array.from(search.toLowerCase()).some((character) => !COMMON.includes(character));
}

/**
 * The characters of a text in lower case, and each pair of signs that stand side by side, such as `{{`.
 * A text has all those of any part of it, which finds what is too short for a trigram.
 */
export function charactersOf(value: unknown): SQL {
  const text = sql`lower(${value})`;
  const single = sql`string_to_array(translate(${text}, ${literal(COMMON)}, ''), null)`;
  const signs = sql`regexp_replace(${text}, '[[:alnum:] ]+', ' ', 'g')`;
  // "?!" becomes "? ?! !".
  const pairs = sql`array_remove(string_to_array(regexp_replace(${signs}, '[^ ]', '\\& \\&', 'g'), ' '), '')`;
  return sql`((${single} || case when ${text} ~ ${literal(`${SIGN}{2}`)} then ${pairs} end) collate "C")`;
}
