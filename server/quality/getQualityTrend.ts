import { and, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isAmong } from '#db/conditions.ts';
import { tallies } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { DAY_MILLISECONDS, dayOf } from '../days.ts';
import { lineField } from '../fields.ts';
import { type Counts, sumCounts } from '../store/counts.ts';
import { FIGURE_COUNTERS, figuresOf, qualityFigures } from './figures.ts';
import { loadTargets, qualityScope } from './getQuality.ts';

export const getQualityTrendInput = qualityScope.extend({
  translator: lineField(100).optional().describe("Only one translator's work, by id."),
  days: z.coerce.number<number>().int().min(1).max(3660).default(90),
});

export const qualityPoint = qualityFigures.extend({
  day: z.iso.date().describe('At the end of this day, in UTC.'),
});

/** A point for the first day that is known, for each day with a change, and for today. */
export async function getQualityTrend(
  context: Context,
  input: z.infer<typeof getQualityTrendInput>,
): Promise<z.infer<typeof qualityPoint>[]> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const targets = await loadTargets(context.db, project.id, input.language);
  const [first, today] = [dayOf(Date.now() - input.days * DAY_MILLISECONDS), dayOf(Date.now())];
  const prefix = input.translator === undefined ? '' : `by:${input.translator}:`;
  const picked = FIGURE_COUNTERS.map(
    (name) => sql`${name}::text, ${tallies.counts} -> ${prefix + name}::text`,
  );
  const rows = await context.db
    .select({
      languageId: tallies.languageId,
      day: tallies.day,
      counts: sql<Counts>`jsonb_strip_nulls(jsonb_build_object(${sql.join(picked, sql`, `)}))`,
    })
    .from(tallies)
    .where(
      and(
        isAmong(
          tallies.languageId,
          targets.map(({ id }) => id),
        ),
        // From the last day before the period, whose totals still held when it began.
        sql`tallies.day >= coalesce((
          select max(before.day) from tallies before
          where before.language_id = tallies.language_id and before.day <= ${first}), ${first})`,
      ),
    )
    .orderBy(tallies.day);

  const latest = new Map<number, Counts>();
  const days = Map.groupBy(rows, ({ day }) => (day < first ? first : day));
  if (!days.has(today)) days.set(today, []);
  return Array.from(days, ([day, changed]) => {
    for (const { languageId, counts } of changed) latest.set(languageId, counts);
    return { day, ...figuresOf(sumCounts(latest.values())) };
  }).filter(({ translated }) => translated > 0);
}
