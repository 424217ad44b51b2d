import type { TermDocument } from '@localens/engine/terms';
import type { Source } from '../findSource.ts';
import type { KnownPage } from './comparePages.ts';

interface Corpus {
  /** The most telling first: the start page, or the file with the most text. */
  documents: TermDocument[];
  locale: string;
  /** Set if nothing is in the project's source language. */
  otherLanguage?: string;
}

const languageOf = (locale: string): string => locale.toLowerCase().replace(/[-_].*/, '');

function commonestLocale(pages: KnownPage[]): string | undefined {
  const groups = Map.groupBy(
    pages.flatMap(({ language }) => language || []),
    languageOf,
  );
  return [...groups.values()].toSorted((a, b) => b.length - a.length)[0]?.[0];
}

/** The pages in the project's source language. Without one, or with no page in it, those in the commonest. */
export function chooseDocuments(
  pages: KnownPage[],
  source: Pick<Source, 'kind' | 'url'>,
  sourceLocale: string | undefined,
): Corpus {
  const writtenIn = (locale: string): KnownPage[] =>
    pages.filter(({ language }) => !language || languageOf(language) === languageOf(locale));
  const isUsable = sourceLocale !== undefined && writtenIn(sourceLocale).length > 0;
  const locale = isUsable ? sourceLocale : (commonestLocale(pages) ?? 'en');
  const rank = ({ url, blocks }: KnownPage): number =>
    source.kind === 'repository' ? -blocks.length : Number(url !== source.url) * url.length;
  const documents = writtenIn(locale)
    .toSorted((a, b) => rank(a) - rank(b) || (a.url < b.url ? -1 : 1))
    .map(({ url, blocks }) => ({ source: url, blocks }));
  return { documents, locale, ...(sourceLocale && !isUsable && { otherLanguage: locale }) };
}
