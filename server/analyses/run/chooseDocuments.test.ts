import { expect, test } from 'vitest';
import { chooseDocuments } from './chooseDocuments.ts';

const SITE = { kind: 'website', url: '/start/here' };
const PAGES = Object.entries({ '/a': 'en-GB', '/start/here': 'en', '/plain': null, '/de': 'de' }).map(
  ([url, language]) => ({ url, language, blocks: [] }),
);

function choose(pages, sourceLocale) {
  const { documents, ...rest } = chooseDocuments(pages, SITE, sourceLocale);
  return { ...rest, sources: documents.map(({ source }) => source) };
}

test('takes the pages in the source language and those that name none, the start page first', () => {
  expect(choose(PAGES, 'en_US')).toEqual({ locale: 'en_US', sources: ['/start/here', '/a', '/plain'] });
});

test('takes the commonest language for a project that has none yet', () => {
  expect(choose(PAGES, undefined)).toEqual({ locale: 'en-GB', sources: ['/start/here', '/a', '/plain'] });
});

test('says so when no page is in the source language', () => {
  expect(choose(PAGES.slice(3), 'en')).toEqual({ locale: 'de', otherLanguage: 'de', sources: ['/de'] });
});
