import { expect, test } from 'vitest';
import {
  createLocalePath,
  getLocaleCookie,
  getLocaleFromPath,
  replaceLocaleInPath,
  serializeLocaleCookie,
} from '../index.ts';

const config = { locales: ['en', 'de', 'pt_BR'], defaultLocale: 'en' };

test.each([
  ['/', 'de', 'as-needed', '/de'],
  ['/de', 'en', 'as-needed', '/'],
  ['/de?a=1#b', 'pt_BR', 'as-needed', '/pt_BR?a=1#b'],
  ['/pt-br/about/', 'de', 'as-needed', '/de/about/'],
  ['/design', 'de', 'as-needed', '/de/design'],
  ['/de/about', 'en', 'always', '/en/about'],
  ['/about', 'de', 'never', '/about'],
  ['/de//example.com', 'en', 'as-needed', '/example.com'],
  ['/de/\\example.com', 'en', 'as-needed', '/example.com'],
])('%s in %s (%s) is %s', (path, locale, localePrefix, expected) => {
  expect(replaceLocaleInPath(path, locale, { ...config, localePrefix })).toBe(expected);
});

test('a path without a prefix is in the default language', () => {
  expect(['/DE/x', '/design'].map((path) => getLocaleFromPath(path, config))).toEqual(['de', 'en']);
});

test.each(['https://example.com/a', '//example.com', 'mailto:a@example.com', '#top'])(
  'the link %s is left alone',
  (link) => {
    expect(createLocalePath(config)(link, 'de')).toBe(link);
  },
);

test('a cookie is read back as written, and a broken one as none', () => {
  const [pair] = serializeLocaleCookie('a; b=c').split(';');
  expect(getLocaleCookie('locale', `my_locale=fr; ${pair}`)).toBe('a; b=c');
  expect(getLocaleCookie('locale', 'locale=%E0')).toBeNull();
  expect(getLocaleCookie()).toBeNull();
});
