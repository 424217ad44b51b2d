import { type Column, type SQL, sql } from 'drizzle-orm';

/** `inArray` for thousands of numbers or UUIDs, as one parameter. */
export function isAmong(column: Column, ids: readonly (number | string)[]): SQL {
  return sql`${column} = any(${`{${ids.join(',')}}`}::${sql.raw(column.getSQLType())}[])`;
}

/** Patterns for `like` in which the text stays text. */
export function startingWith(text: string): string {
  return `${text.replaceAll(/[\\%_]/g, '\\$&')}%`;
}

export function containing(text: string): string {
  return `%${startingWith(text)}`;
}
