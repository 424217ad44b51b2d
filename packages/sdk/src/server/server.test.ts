import { expect, test } from 'vitest';
import { GREETINGS, startTestCdn } from '../testing/startTestCdn.ts';
import {
  createServerI18n,
  getFormatter,
  getLanguages,
  getLocales,
  getMessages,
  getTranslations,
  revalidate,
} from './index.ts';

test('all helpers share one core per project, which revalidate refreshes', async () => {
  const cdn = await startTestCdn();
  const options = () => ({ ...cdn.options, fetch: (...args) => fetch(...args) });
  await Promise.all([
    getLocales(options()),
    getLanguages(options()),
    getMessages({ ...options(), locale: 'de' }),
  ]);
  expect(cdn.requests).toEqual(['manifest.json', cdn.pathOf('de')]);

  cdn.publish({ ...GREETINGS, de: { home: { title: 'Servus' } } });
  await revalidate(options());
  expect((await getTranslations({ ...options(), locale: 'de', namespace: 'home' }))('title')).toBe('Servus');
});

test('two projects do not share messages', async () => {
  const [one, other] = [await startTestCdn(), await startTestCdn({ en: { other: 'Other' } })];
  expect(await getMessages({ ...one.options, locale: 'en' })).toEqual(GREETINGS.en);
  expect(await getMessages({ ...other.options, locale: 'en' })).toEqual({ other: 'Other' });
});

test('a translator follows the headers, and the plural rules of the messages it got', async () => {
  const cdn = await startTestCdn({
    en: { files: '{n, plural, one {# file} other {# files}}' },
    pt_BR: { files: '{n, plural, one {# arquivo} other {# arquivos}}' },
  });
  const i18n = createServerI18n(cdn.options);
  const locale = await i18n.detectLocaleFromHeaders(new Headers({ 'accept-language': 'pt,en;q=0.5' }));
  expect((await i18n.getTranslator(locale))('files', { n: 2000 })).toBe('2.000 arquivos');
  expect((await i18n.getTranslator('ja'))('files', { n: 1 })).toBe('1 file');
});

test('a formatter takes a bare locale, and does not use the zone of the server', async () => {
  const format = await getFormatter('pt_BR');
  expect(format.dateTime(new Date('2026-03-01T23:30Z'), { dateStyle: 'short', timeStyle: 'short' })).toBe(
    '01/03/2026, 23:30',
  );
});
