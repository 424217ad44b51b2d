import { and, eq, inArray, lt, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { keptResults } from '#db/schema/index.ts';

const KEPT_DAYS = 30;

export interface Shelf {
  organizationId: string;
  /** Only results that were asked for with this value count. */
  fresh: string | undefined;
}

/** Texts by digest. */
export async function loadKeptResults(
  db: Database,
  { organizationId, fresh }: Shelf,
  digests: readonly string[],
): Promise<Map<string, string>> {
  if (digests.length === 0) return new Map();
  const rows = await db
    .select({ digest: keptResults.digest, text: keptResults.text })
    .from(keptResults)
    .where(
      and(
        eq(keptResults.organizationId, organizationId),
        sql`${keptResults.digest} = any(${sql.param([...digests])}::text[])`,
        fresh === undefined ? undefined : eq(keptResults.fresh, fresh),
      ),
    );
  return new Map(rows.map(({ digest, text }) => [digest, text]));
}

/** Gives the digests that it stored. Any other was stored meanwhile, by a request that has paid for it. */
export async function keepResults(
  transaction: Database,
  { organizationId, fresh }: Shelf,
  results: readonly { digest: string; text: string }[],
): Promise<Set<string>> {
  if (results.length === 0) return new Set();
  // In one order, or two requests could each wait for the other's rows.
  const sorted = results.toSorted((a, b) => (a.digest < b.digest ? -1 : 1));
  const stored = await transaction
    .insert(keptResults)
    .values(sorted.map(({ digest, text }) => ({ organizationId, digest, text, fresh })))
    .onConflictDoUpdate({
      target: [keptResults.organizationId, keptResults.digest],
      set: { text: sql`excluded.text`, fresh: sql`excluded.fresh`, createdAt: sql`now()` },
      setWhere: sql`excluded.fresh is not null and excluded.fresh is distinct from ${keptResults.fresh}`,
    })
    .returning({ digest: keptResults.digest });
  return new Set(stored.map(({ digest }) => digest));
}

export async function dropKeptResults(
  db: Database,
  organizationId: string,
  digests: readonly string[],
): Promise<void> {
  if (digests.length === 0) return;
  await db
    .delete(keptResults)
    .where(and(eq(keptResults.organizationId, organizationId), inArray(keptResults.digest, digests)));
}

export async function pruneKeptResults({ db }: { db: Database }): Promise<void> {
  await db
    .delete(keptResults)
    .where(lt(keptResults.createdAt, sql`now() - make_interval(days => ${KEPT_DAYS})`));
}
