import { and, eq, type SQL } from 'drizzle-orm';
import type { AnyPgColumn } from 'drizzle-orm/pg-core';
import { z } from 'zod';

export const readerSchema = z.object({ organizationId: z.uuid(), userId: z.uuid() });

/** A person, as the reader of one organization's digest. */
export type Reader = z.infer<typeof readerSchema>;

export function belongsTo(table: Record<keyof Reader, AnyPgColumn>, reader: Reader): SQL | undefined {
  return and(eq(table.organizationId, reader.organizationId), eq(table.userId, reader.userId));
}
