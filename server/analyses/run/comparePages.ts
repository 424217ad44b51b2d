import { and, desc, eq, inArray, isNotNull, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { analysisPages, sourcePages } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import type { AnalysisResult } from '../analysisSummary.ts';
import type { Problem } from '../problems.ts';
import type { Reading } from '../Reading.ts';
import type { AnalysisTurn } from './AnalysisTurn.ts';

/** Crawls that end at their limit may see other pages each time, and none of them tells what is gone. */
const MAX_UNREAD_PAGES_KEPT = 2000;
const PASSING_REASONS = new Set<Problem['reason']>([
  'timeout',
  'unreachable',
  'rate_limited',
  'render_timeout',
  'browser_failed',
]);

export type KnownPage = Omit<typeof sourcePages.$inferSelect, 'sourceId' | 'readAt'>;

export interface Comparison {
  /** The source as earlier analyses left it. */
  before: KnownPage[];
  /** What this one read, and the earlier pages that it did not get to. */
  now: KnownPage[];
  changes: Record<keyof AnalysisResult['pages'], KnownPage[]>;
  pagesRead: number;
  screenshots: number;
  forgotten: KnownPage[];
}

const isPassing = ({ reason, detail }: Problem): boolean =>
  PASSING_REASONS.has(reason) || (reason === 'http_error' && Number(detail) >= 500);

/** A page that was not read is only gone if the site said so, or if all of the site was seen. */
function goneTest({ ending, problems }: Reading): (page: KnownPage) => boolean {
  const sawAll = ending === 'complete' && !problems.some(isPassing);
  const missing = problems.filter(
    ({ reason, detail }) => reason === 'http_error' && ['404', '410'].includes(detail),
  );
  return (page) => sawAll || missing.some(({ url }) => url === page.url);
}

export async function comparePages(
  { services: { db }, analysis, source }: AnalysisTurn,
  reading: Reading,
): Promise<Comparison> {
  const stored = await db.select().from(analysisPages).where(eq(analysisPages.analysisId, analysis.id));
  const read = stored.map((page) => ({ ...page, blocks: page.blocks ?? [] }));
  const before = await db
    .select()
    .from(sourcePages)
    .where(eq(sourcePages.sourceId, source.id))
    .orderBy(desc(sourcePages.readAt));

  const digests = new Map(before.map(({ url, digest }) => [url, digest]));
  const readUrls = new Set(read.map(({ url }) => url));
  const isGone = goneTest(reading);
  const { gone = [], unread = [] } = Object.groupBy(
    before.filter(({ url }) => !readUrls.has(url)),
    (page) => (isGone(page) ? 'gone' : 'unread'),
  );
  const changes = Object.groupBy(read, ({ url, digest }) => {
    if (!digests.has(url)) return 'new';
    return digests.get(url) === digest ? 'unchanged' : 'changed';
  });
  return {
    before,
    now: [...read, ...unread.slice(0, MAX_UNREAD_PAGES_KEPT)],
    changes: { new: [], changed: [], unchanged: [], ...changes, gone },
    pagesRead: read.length,
    screenshots: read.filter(({ keysShown }) => keysShown > 0).length,
    forgotten: [...gone, ...unread.slice(MAX_UNREAD_PAGES_KEPT)],
  };
}

const urlsOf = (pages: KnownPage[]) =>
  sql`(select json_array_elements_text(${JSON.stringify(pages.map(({ url }) => url))}::text::json))`;

/** Moves the text that was read to the source, for the next analysis to be compared with. */
export async function saveComparison(
  transaction: Database,
  { analysis, source }: AnalysisTurn,
  { changes, forgotten }: Comparison,
): Promise<void> {
  const isOwn = eq(analysisPages.analysisId, analysis.id);
  const { url, title, language, digest, blocks } = analysisPages;
  const replaced = inArray(sourcePages.url, urlsOf([...changes.changed, ...changes.unchanged, ...forgotten]));
  await transaction.delete(sourcePages).where(and(eq(sourcePages.sourceId, source.id), replaced));
  await transaction.insert(sourcePages).select(
    transaction
      .select({
        sourceId: sql`${source.id}::uuid`.as('source_id'),
        url,
        title,
        language,
        digest,
        blocks,
        readAt: sql`now()`.as('read_at'),
      })
      .from(analysisPages)
      .where(and(isOwn, isNotNull(blocks))),
  );

  for (const change of ['new', 'changed', 'unchanged'] as const) {
    await transaction
      .update(analysisPages)
      .set({ change, blocks: null })
      .where(and(isOwn, inArray(url, urlsOf(changes[change]))));
  }
  const gone = changes.gone.map((page) => ({
    analysisId: analysis.id,
    url: page.url,
    title: page.title,
    digest: page.digest,
    change: 'gone' as const,
  }));
  await writeRows(transaction, analysisPages, gone);
}
