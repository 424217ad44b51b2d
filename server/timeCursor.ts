// For a list that is ordered by a time and then by a UUID, both descending.
import { type Column, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';

export const timeCursorField = z
  .string()
  .regex(/^\d{1,13}_[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/, 'Pass the nextCursor of the page before.')
  .nullish();

export function timeCursorOf(time: Date, id: string): string {
  return `${time.getTime()}_${id}`;
}

/** The rows that follow the cursor. Without one, there is no condition. */
export function isPastCursor(cursor: string | null | undefined, time: Column, id: Column): SQL | undefined {
  if (!cursor) return undefined;
  const [lastTime, lastId] = cursor.split('_');
  return sql`(${time}, ${id}) < (${new Date(Number(lastTime)).toISOString()}::timestamptz, ${lastId}::uuid)`;
}
