import { and, type Column, eq, gte, inArray, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { CREDIT_PURPOSES, creditLines, projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import { DAY_MILLISECONDS, dayOf } from '../days.ts';
import { type PeriodInput, startOfPeriod } from './period.ts';

const sumsSchema = z.object({
  credits: z.int(),
  words: z.int(),
  inputTokens: z.int(),
  outputTokens: z.int(),
});
type Sums = z.infer<typeof sumsSchema>;
const shares = z.array(sumsSchema.extend({ name: z.string().nullable() }));

export const usageSchema = z.object({
  total: sumsSchema,
  days: z.array(sumsSchema.extend({ day: z.iso.date() })),
  byPurpose: z.array(sumsSchema.extend({ name: z.enum(CREDIT_PURPOSES) })),
  byProject: shares,
  byModel: shares,
});

const sumOf = (column: Column): SQL<number> => sql`sum(${column})`.mapWith(Number);

function totalOf(rows: readonly Sums[]): Sums {
  const add = (field: keyof Sums): number => rows.reduce((sum, row) => sum + row[field], 0);
  return {
    credits: add('credits'),
    words: add('words'),
    inputTokens: add('inputTokens'),
    outputTokens: add('outputTokens'),
  };
}

function sharesOf<Row extends Sums, Name>(
  rows: Row[],
  nameOf: (row: Row) => Name,
): (Sums & { name: Name })[] {
  return [...Map.groupBy(rows, nameOf)]
    .map(([name, group]) => ({ name, ...totalOf(group) }))
    .toSorted((one, other) => other.credits - one.credits || other.inputTokens - one.inputTokens);
}

export async function getUsage(context: Context, input: PeriodInput): Promise<z.infer<typeof usageSchema>> {
  const { organization } = await authorizeOrganization(context, input, 'usage.read');
  const start = startOfPeriod(input.days);
  const utcDay = sql<string>`to_char(${creditLines.createdAt} at time zone 'UTC', 'YYYY-MM-DD')`;
  const rows = await context.db
    .select({
      day: utcDay,
      purpose: sql<(typeof CREDIT_PURPOSES)[number]>`${creditLines.kind}`,
      project: projects.slug,
      model: creditLines.model,
      credits: sumOf(creditLines.credits),
      words: sumOf(creditLines.words),
      inputTokens: sumOf(creditLines.inputTokens),
      outputTokens: sumOf(creditLines.outputTokens),
    })
    .from(creditLines)
    .leftJoin(projects, eq(projects.id, creditLines.projectId))
    .where(
      and(
        eq(creditLines.organizationId, organization.id),
        gte(creditLines.createdAt, start),
        inArray(creditLines.kind, CREDIT_PURPOSES),
      ),
    )
    .groupBy(utcDay, creditLines.kind, projects.slug, creditLines.model);

  const byDay = Map.groupBy(rows, ({ day }) => day);
  return {
    total: totalOf(rows),
    days: Array.from({ length: input.days }, (_, index) => {
      const day = dayOf(start.getTime() + index * DAY_MILLISECONDS);
      return { day, ...totalOf(byDay.get(day) ?? []) };
    }),
    byPurpose: sharesOf(rows, ({ purpose }) => purpose),
    byProject: sharesOf(rows, ({ project }) => project),
    byModel: sharesOf(rows, ({ model }) => model),
  };
}
