import { printCsv, type WrittenFile } from '@localens/engine/exchange';
import { gte } from 'drizzle-orm';
import { creditLines } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { type LedgerLine, readLines } from './listLedger.ts';
import { type PeriodInput, startOfPeriod } from './period.ts';

const MAX_LINES = 50_000;

const COLUMNS: Record<string, (line: LedgerLine) => string | number | null> = {
  from: ({ createdAt }) => createdAt.toISOString(),
  until: ({ endedAt }) => endedAt.toISOString(),
  what: ({ kind }) => kind,
  who: ({ authorName }) => authorName,
  project: ({ project }) => project,
  model: ({ model }) => model,
  note: ({ note }) => note,
  entries: ({ entries }) => entries,
  words: ({ words }) => words,
  'input tokens': ({ inputTokens }) => inputTokens,
  'output tokens': ({ outputTokens }) => outputTokens,
  credits: ({ credits }) => credits,
  change: ({ change }) => change,
  'balance after': ({ balanceAfter }) => balanceAfter,
};

export async function exportLedger(context: Context, input: PeriodInput): Promise<WrittenFile> {
  const { organization } = await authorizeOrganization(context, input, 'usage.read');
  const where = gte(creditLines.createdAt, startOfPeriod(input.days));
  const lines = await readLines(context.db, organization.id, { where, limit: MAX_LINES + 1 });
  if (lines.length > MAX_LINES)
    throw new AppError('payload_too_large', `These days have over ${MAX_LINES} lines. Choose fewer days.`);
  const rows = lines.map((line) => Object.values(COLUMNS).map((cellOf) => cellOf(line) ?? ''));
  return { name: `${organization.slug}-credits.csv`, content: printCsv([Object.keys(COLUMNS), ...rows]) };
}
