import { ISSUE_TYPES, type IssueType } from '@localens/engine/review';
import { normalizeLocale } from '@localens/engine/strings';
import { and, count, eq, gte, sql } from 'drizzle-orm';
import { z } from 'zod';
import { reviewScores } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { DAY_MILLISECONDS, dayOf } from '../days.ts';
import { lineField, projectRef } from '../fields.ts';

export const getReviewScoresInput = projectRef.extend({
  language: lineField(100).optional().describe('Only this language.'),
  days: z.coerce.number<number>().int().min(1).max(3660).default(90),
});

const scoreFigures = z.object({
  reviews: z.int(),
  score: z.number().nullable().describe('The mean of the texts as they were, before any polish.'),
  polishedScore: z.number().nullable().describe('The same mean, had every polish been accepted.'),
  issues: z.record(z.enum(ISSUE_TYPES), z.int()),
});
type ScoreFigures = z.infer<typeof scoreFigures>;

export const reviewScoreReport = scoreFigures.extend({
  days: z
    .array(scoreFigures.extend({ day: z.iso.date() }))
    .describe('Those with a review, in UTC, oldest first.'),
  languages: z.array(scoreFigures.extend({ code: z.string() })).describe('The lowest score first.'),
});

interface Sums extends Record<IssueType, number> {
  reviews: number;
  score: number;
  polishedScore: number;
}

function perIssueType<Value>(valueOf: (type: IssueType) => Value): Record<IssueType, Value> {
  return Object.fromEntries(ISSUE_TYPES.map((type) => [type, valueOf(type)])) as Record<IssueType, Value>;
}

function figuresOf(rows: Sums[]): ScoreFigures {
  const total = (field: keyof Sums): number => rows.reduce((sum, row) => sum + row[field], 0);
  const reviews = total('reviews');
  // Rounded down, so that 100 means flawless.
  const mean = (field: keyof Sums): number | null =>
    reviews > 0 ? Math.floor((total(field) * 10) / reviews) / 10 : null;
  return { reviews, score: mean('score'), polishedScore: mean('polishedScore'), issues: perIssueType(total) };
}

/** Of every review that was made for the project, the CLI's too, whose languages the project may lack. */
export async function getReviewScores(
  context: Context,
  input: z.infer<typeof getReviewScoresInput>,
): Promise<z.infer<typeof reviewScoreReport>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const { projectId, locale, score, polishedScore, issueTypes, createdAt } = reviewScores;
  const day = sql<string>`to_char(${createdAt} at time zone 'UTC', 'YYYY-MM-DD')`;
  const since = new Date(dayOf(Date.now() - input.days * DAY_MILLISECONDS));
  const all = await context.db
    .select({
      day,
      locale,
      reviews: count(),
      score: sql`sum(${score})`.mapWith(Number),
      polishedScore: sql`sum(coalesce(${polishedScore}, ${score}))`.mapWith(Number),
      ...perIssueType((type) =>
        sql`sum(cardinality(array_positions(${issueTypes}, ${type}::text)))`.mapWith(Number),
      ),
    })
    .from(reviewScores)
    .where(and(eq(projectId, project.id), gte(createdAt, since)))
    .groupBy(day, locale)
    .orderBy(day, locale);

  const wanted = input.language && normalizeLocale(input.language);
  const rows = all.filter((row) => !wanted || normalizeLocale(row.locale) === wanted);
  const byDay = Map.groupBy(rows, (row) => row.day);
  const byLanguage = Map.groupBy(rows, (row) => normalizeLocale(row.locale));
  return {
    ...figuresOf(rows),
    days: Array.from(byDay, ([date, ofDay]) => ({ day: date, ...figuresOf(ofDay) })),
    languages: Array.from(byLanguage, ([code, ofLanguage]) => ({
      code: ofLanguage.at(-1)?.locale ?? code,
      ...figuresOf(ofLanguage),
    })).toSorted((a, b) => (a.score ?? 0) - (b.score ?? 0)),
  };
}
