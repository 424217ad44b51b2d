import { and, eq, isNull } from 'drizzle-orm';
import { keys } from '#db/schema/index.ts';
import { findFirecrawl } from '../../connections/findFirecrawl.ts';
import { mayUseConnection } from '../../credits/mayUseConnection.ts';
import { openPageMatcher } from '../../screenshots/openPageMatcher.ts';
import { loadLanguages } from '../../store/findLanguage.ts';
import type { Reading } from '../Reading.ts';
import type { AnalysisTurn } from './AnalysisTurn.ts';
import { storePages } from './storePages.ts';

/** Rendering every page is slow, and a screenshot is only kept for the keys that it shows. */
async function wantsScreenshots({ services, source }: AnalysisTurn): Promise<boolean> {
  if (!source.screenshots) return false;
  const isLive = and(eq(keys.projectId, source.projectId), isNull(keys.deletedAt));
  return (await services.db.select({ id: keys.id }).from(keys).where(isLive).limit(1)).length > 0;
}

export async function readWebsite(turn: AnalysisTurn): Promise<Reading> {
  const { services, source, analysis } = turn;
  const languages = await loadLanguages(services.db, source.projectId);
  const connected = await findFirecrawl(services, turn.organizationId);
  // A crawl that an earlier worker started is paid for already.
  const lacksCredits =
    connected && !analysis.firecrawlId && !(await mayUseConnection(services, turn.organizationId, connected));
  const firecrawl = lacksCredits ? undefined : connected;
  const matchPage = (await wantsScreenshots(turn)) ? openPageMatcher(services, source.projectId) : undefined;
  turn.report({ phase: 'discovering' });
  // Here, so that a server which never crawls does not hold its parsers in memory.
  const { crawlWebsite } = await import('../../crawler/crawlWebsite.ts');

  const { ending, failure, problems } = await crawlWebsite(services, {
    url: source.url,
    maxPages: source.maxPages,
    render: matchPage ? 'always' : 'auto',
    sourceLocale: languages.find(({ isSource }) => isSource)?.code,
    locales: languages.filter(({ isSource }) => !isSource).map(({ code }) => code),
    firecrawl: firecrawl && {
      ...firecrawl,
      crawlId: analysis.firecrawlId ?? undefined,
      onStarted: (firecrawlId) => turn.update({ firecrawlId }),
      isHandingOver: () => turn.isHandingOver,
    },
    signal: turn.signal,
    onProgress: ({ pagesFound, ...progress }) => turn.report({ ...progress, pagesExpected: pagesFound }),
    onPage: async (page) => {
      const { url, title, language, blocks } = page;
      await storePages(turn, [{ url, title, language, blocks, keysShown: (await matchPage?.(page)) ?? 0 }]);
    },
  });
  const skipped = lacksCredits
    ? [{ reason: 'no_credits_for_firecrawl' as const, url: source.url, detail: '' }]
    : [];
  return { ending, failure, problems: [...skipped, ...problems], viaFirecrawl: firecrawl !== undefined };
}
