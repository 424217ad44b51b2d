import type { TextBlock } from '@localens/engine/terms';
import { problemOf } from '../CrawlError.ts';
import type { PageReader, ReadPage } from '../createPageReader.ts';
import { pageIdentity } from '../pageUrl.ts';
import type { CrawlProblem } from '../types.ts';
import { alignBlocks } from './alignBlocks.ts';
import { findAlternate } from './alternates.ts';

/** A language whose versions fail this often in a row is given up. */
const MAX_FAILURES = 3;

function identityOf(address: string): string {
  return pageIdentity(new URL(address));
}

/** Sites point `hreflang` at a language's home page, or redirect there, when a page has no translation. */
function isVersionOf(page: ReadPage, version: ReadPage, address: string): boolean {
  const own = [page.url, page.canonical].flatMap((url) => (url ? pageIdentity(url) : []));
  const named = Object.values(version.alternates).map(identityOf);
  const self = pageIdentity(version.url);
  if (own.includes(self)) return false;
  return named.length > 0 ? named.some((other) => own.includes(other)) : self === identityOf(address);
}

/** Gives a page's blocks the text of its `hreflang` versions, until `budget` versions have been fetched. */
export function createTranslator(
  reader: PageReader,
  { locales, budget, report }: { locales: string[]; budget: number; report: (problem: CrawlProblem) => void },
): (page: ReadPage) => Promise<TextBlock[]> {
  let fetched = 0;
  const failures = new Map<string, number>();

  async function readVersion(page: ReadPage, locale: string): Promise<ReadPage | undefined> {
    const address = findAlternate(page.alternates, locale);
    if (!address || identityOf(address) === pageIdentity(page.url)) return undefined;
    if (fetched >= budget || (failures.get(locale) ?? 0) >= MAX_FAILURES) return undefined;
    fetched++;
    try {
      const version = await reader.readVersion(new URL(address), locale, page);
      failures.delete(locale);
      return isVersionOf(page, version, address) ? version : undefined;
    } catch (error) {
      report(problemOf(error));
      failures.set(locale, (failures.get(locale) ?? 0) + 1);
      return undefined;
    }
  }

  return async (page) => {
    const blocks = new Map(
      page.blocks.map((block) => [block, { role: block.role, text: block.text } as TextBlock]),
    );
    for (const locale of locales) {
      const version = await readVersion(page, locale);
      if (!version) continue;
      for (const [source, text] of alignBlocks(page.blocks, version.blocks)) {
        const block = blocks.get(source);
        if (block) block.translations = { ...block.translations, [locale]: text };
      }
    }
    return [...blocks.values()];
  };
}
