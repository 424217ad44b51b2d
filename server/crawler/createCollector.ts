import { hash } from 'node:crypto';
import type { TextBlock } from '@localens/engine/terms';
import type { ReadPage } from './createPageReader.ts';
import { pageIdentity } from './pageUrl.ts';
import type { CrawlOptions, CrawlProblem, CrawlResult } from './types.ts';
import { type Alternates, findAlternate, isSameLanguage, parseLocale } from './versions/alternates.ts';

/** Decides which pages count, and hands those over one at a time. */
export interface Collector {
  /** Takes the page's language for the site's. */
  startAt: (page: ReadPage) => void;
  /** Notes which addresses are another language's versions. */
  noteVersions: (alternates: Alternates) => void;
  isVersion: (url: URL) => boolean;
  isForeign: (page: ReadPage) => boolean;
  collect: (page: ReadPage) => Promise<void>;
  /** How many more pages may count. */
  room: () => number;
}

interface CollectorOptions extends Pick<CrawlOptions, 'maxPages' | 'onPage' | 'signal' | 'sourceLocale'> {
  translate: (page: ReadPage) => Promise<TextBlock[]>;
  report: (problem: CrawlProblem) => void;
}

function firstSegment(url: URL): string {
  return `${url.host}/${url.pathname.split('/')[1]}`;
}

export function createCollector(
  tally: Pick<CrawlResult, 'pages' | 'translations'>,
  { maxPages, onPage, signal, sourceLocale, translate, report }: CollectorOptions,
): Collector {
  const versions = new Set<string>();
  const foreignFolders = new Set<string>();
  const contents = new Set<string>();
  const canonicals = new Map<string, string>();
  let language = sourceLocale;
  let start: URL | undefined;
  let accepted = 0;
  let handedOver = Promise.resolve();

  function noteForeign(url: URL, tag: string): void {
    versions.add(pageIdentity(url));
    const folder = url.pathname.split('/')[1] ?? '';
    const namesLanguage = /^[a-z]{2}([_-]\w{2,4})?$/i.test(folder) && isSameLanguage(folder, tag);
    if (namesLanguage && start && firstSegment(url) !== firstSegment(start))
      foreignFolders.add(firstSegment(url));
  }

  function noteVersions(alternates: Alternates): void {
    const own = language && findAlternate(alternates, language);
    for (const [tag, address] of Object.entries(alternates))
      if (language && address !== own && (own || !isSameLanguage(tag, language)))
        noteForeign(new URL(address), tag);
  }

  function startAt(page: ReadPage): void {
    start = page.url;
    const own = Object.entries(page.alternates).find(
      ([, address]) => pageIdentity(new URL(address)) === pageIdentity(page.url),
    );
    language = own?.[0] ?? page.language ?? sourceLocale;
  }

  function isVersion(url: URL): boolean {
    if (start && pageIdentity(url) === pageIdentity(start)) return false;
    return versions.has(pageIdentity(url)) || foreignFolders.has(firstSegment(url));
  }

  function isForeign(page: ReadPage): boolean {
    if (page.url === start) return false;
    const own = language && findAlternate(page.alternates, language);
    // Templates often declare one language for all versions, so `hreflang` has the first say.
    if (own && pageIdentity(new URL(own)) === pageIdentity(page.url)) return false;
    if (page.language && parseLocale(language) && !isSameLanguage(page.language, language)) {
      noteForeign(page.url, page.language);
      return true;
    }
    return isVersion(page.url);
  }

  function isRepeat(page: ReadPage): boolean {
    const content = page.blocks.filter(({ role }) => role === 'heading' || role === 'body');
    const texts = (content.length > 0 ? content : page.blocks).map(({ text }) => text);
    const fingerprint = hash('sha1', texts.join('\n'));
    if (contents.has(fingerprint)) return true;
    contents.add(fingerprint);
    // Some sites name their home page as every page's canonical, so the first heading must agree.
    const canonical = pageIdentity(page.canonical ?? page.url);
    const heading = content.find(({ role }) => role === 'heading')?.text ?? texts[0] ?? '';
    if (canonicals.get(canonical) === heading) return true;
    if (!canonicals.has(canonical)) canonicals.set(canonical, heading);
    return false;
  }

  async function handOver(page: ReadPage, blocks: TextBlock[]): Promise<void> {
    signal.throwIfAborted();
    const { url, title, alternates, rendering } = page;
    await onPage({ url: url.href, title, language: page.language, blocks, alternates, rendering });
    tally.pages++;
    for (const locale of new Set(blocks.flatMap(({ translations = {} }) => Object.keys(translations))))
      tally.translations[locale] = (tally.translations[locale] ?? 0) + 1;
  }

  async function collect(page: ReadPage): Promise<void> {
    if (page.robots.includes('noindex')) return report({ reason: 'noindex', url: page.url.href, detail: '' });
    const hasText = page.blocks.some(({ role }) => role !== 'title' && role !== 'metadata');
    if (!hasText || accepted >= maxPages || isRepeat(page)) return;
    accepted++;
    const blocks = await translate(page);
    handedOver = handedOver.then(() => handOver(page, blocks));
    await handedOver;
  }

  return { startAt, noteVersions, isVersion, isForeign, collect, room: () => maxPages - accepted };
}
