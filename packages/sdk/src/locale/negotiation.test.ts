import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  buildCountryLocaleMap,
  detectLocale,
  getDirection,
  matchLocale,
  parseAcceptLanguage,
  toIntlLocale,
} from '../index.ts';

test.each([
  ['de-AT', 'en de', 'de'],
  ['de-AT', 'de-CH de-DE de', 'de'],
  ['pt', 'en pt-PT pt-BR', 'pt-BR'],
  ['pt-AO', 'pt-BR pt-PT', 'pt-PT'],
  ['PT-br', 'pt pt_BR', 'pt_BR'],
  ['en-AU', 'en-US en-GB', 'en-GB'],
  ['en-US', 'en-GB en', 'en'],
  ['es-MX', 'es es-419', 'es-419'],
  ['zh-Hant-HK', 'zh zh-TW zh-HK', 'zh-HK'],
  ['zh-Hant-HK', 'zh-CN zh-TW', 'zh-TW'],
  ['zh-TW', 'zh-Hans zh-Hant', 'zh-Hant'],
  ['zh', 'zh-TW zh-CN', 'zh-CN'],
  ['zh-TW,en;q=0.5', 'zh-CN en', 'en'],
  ['zh-TW', 'en zh-CN', 'zh-CN'],
  ['sr-Latn-RS', 'sr sr-Latn', 'sr-Latn'],
  ['no', 'nn nb', 'nb'],
  ['iw', 'en he', 'he'],
  ['fr-CA,en;q=0.9', 'en fr', 'fr'],
  ['en;q=0.3, de ; Q=0.8, ja', 'en de', 'de'],
  ['de;q=0, fr;q=oops, *', 'de fr', null],
  ['', 'en', null],
])('"%s" among %s is %s', (header, available, expected) => {
  expect(matchLocale(parseAcceptLanguage(header), available.split(' '))).toBe(expected);
});

test('languages and Chinese scripts match without Intl.Locale', () => {
  vi.stubGlobal('Intl', {});
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(matchLocale(['de-AT'], ['en', 'de'])).toBe('de');
  expect(matchLocale(['zh-Hant-HK'], ['zh', 'zh-TW'])).toBe('zh-TW');
});

test('any header gives an available language or none, and any code a tag that Intl takes', () => {
  const text = fc.string({
    unit: fc.constantFrom('en', 'zh', 'US', 'x', '-', '_', '@', ',', ';q=', '0.5', ' ', '*'),
  });
  fc.assert(
    fc.property(text, (header) => {
      expect([null, 'en', 'zh_TW']).toContain(matchLocale(parseAcceptLanguage(header), ['en', 'zh_TW']));
      expect(() => new Intl.PluralRules(toIntlLocale(header))).not.toThrow();
    }),
    { seed: 5 },
  );
});

test('an endless header is cut short', () => {
  expect(parseAcceptLanguage('xx,'.repeat(10_000))).toHaveLength(32);
});

test.each([
  ['pt_BR', 'pt-BR', 'ltr'],
  ['sr_RS@latin', 'sr-Latn-RS', 'ltr'],
  ['de_DE.UTF-8', 'de-DE', 'ltr'],
  ['ar_EG', 'ar-EG', 'rtl'],
  ['arn', 'arn', 'ltr'],
  ['pa-Arab', 'pa-Arab', 'rtl'],
])('%s is the tag %s, written %s', (code, tag, direction) => {
  expect([toIntlLocale(code), getDirection(code)]).toEqual([tag, direction]);
});

test('hints count in the order path, cookie, country, header', () => {
  const hints = {
    availableLocales: ['en', 'de', 'fr', 'ja', 'es'],
    defaultLocale: 'en',
    countryLocaleMap: buildCountryLocaleMap([{ code: 'ja', countryCode: 'jp' }]),
    pathLocale: 'DE',
    cookieLocale: 'fr',
    countryCode: 'JP',
    headerLocale: 'es-MX,en;q=0.5',
  };
  const found = ['pathLocale', 'cookieLocale', 'countryCode', 'headerLocale', 'none'].map((name) => {
    const { locale, detectedFrom } = detectLocale(hints);
    hints[name] = 'xx';
    return `${detectedFrom} ${locale}`;
  });
  expect(found).toEqual(['path de', 'cookie fr', 'country ja', 'header es', 'default en']);
});
