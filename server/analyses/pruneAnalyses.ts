import { and, eq, gt, inArray, isNotNull, sql } from 'drizzle-orm';
import { analyses, analysisPages } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';

/** Of each source, the newest ones. */
const KEPT_WITH_PAGES = 5;
const KEPT = 100;

export async function pruneAnalyses({ db }: CoreServices): Promise<void> {
  const ranked = db
    .select({
      id: analyses.id,
      age: sql`row_number() over (partition by ${analyses.sourceId} order by ${analyses.createdAt} desc)`.as(
        'age',
      ),
    })
    .from(analyses)
    .where(isNotNull(analyses.finishedAt))
    .as('ranked');
  const isBeyond = (count: number) =>
    inArray(analyses.id, db.select({ id: ranked.id }).from(ranked).where(gt(ranked.age, count)));

  await db.delete(analyses).where(isBeyond(KEPT));
  await db.transaction(async (transaction) => {
    const hasBulk = and(isBeyond(KEPT_WITH_PAGES), eq(analyses.isPruned, false));
    const withBulk = transaction.select({ id: analyses.id }).from(analyses).where(hasBulk);
    await transaction.delete(analysisPages).where(inArray(analysisPages.analysisId, withBulk));
    await transaction.update(analyses).set({ isPruned: true }).where(hasBulk);
  });
}
