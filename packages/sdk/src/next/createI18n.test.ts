import { afterEach, expect, test, vi } from 'vitest';
import { GREETINGS, startTestCdn } from '../testing/startTestCdn.ts';
import { createI18n } from './index.ts';
import { getMessages, resolveLocaleFromRequest } from './server.ts';

afterEach(() => void vi.restoreAllMocks());

async function setUp(
  settings = {},
  published = { ...GREETINGS, pt_BR: { home: { title: 'Olá {n, number}' } } },
) {
  const cdn = await startTestCdn(published);
  return { cdn, i18n: createI18n({ ...cdn.options, ...settings }) };
}

test("each load asks Next.js's cache for the manifest, so memory never hides a release", async () => {
  const { cdn, i18n } = await setUp({ messagesRevalidateSeconds: 60 });
  const fetched = vi.spyOn(globalThis, 'fetch');
  await Promise.all([i18n.getMessages('de'), i18n.getMessages('de')]);
  const tagged = { revalidate: 60, tags: ['i18n-messages'] };
  expect(fetched.mock.calls.map(([, init]) => init.next)).toEqual([tagged, tagged, { revalidate: false }]);

  cdn.publish({ ...GREETINGS, de: { home: { title: 'Moin' } } });
  expect(await i18n.getMessages('de')).toEqual({ home: { title: 'Moin' } });
});

test('in an outage the last release serves, the CDN is left alone, and each page is short-lived', async () => {
  const { cdn, i18n } = await setUp();
  await i18n.getMessages('de');
  cdn.fail(() => ({ status: 503 }));
  expect(await i18n.getMessages('de')).toEqual(GREETINGS.de);

  const fetched = vi.spyOn(globalThis, 'fetch');
  expect(await i18n.getMessages('de')).toEqual(GREETINGS.de);
  expect(fetched.mock.calls).toEqual([['data:,', { next: { revalidate: 6, tags: ['i18n-messages'] } }]]);
});

test("the config and the provider's props are plain JSON, and the config still finds the bundle", async () => {
  const { cdn, i18n } = await setUp({ staticData: async () => GREETINGS, timeZone: undefined });
  cdn.fail(() => 'reset');
  const props = await i18n.getProviderProps('de-AT');
  expect(JSON.parse(JSON.stringify(props))).toStrictEqual(props);
  expect(props).toMatchObject({ config: i18n.config, locale: 'de', messages: GREETINGS.de });
  expect(props.languages[1]).toMatchObject({ nativeName: 'Deutsch', direction: 'ltr' });
  expect(await getMessages(i18n.config, 'fr')).toEqual(GREETINGS.fr);
});

test('a code that Intl refuses is given in the spelling that it takes', async () => {
  const { i18n } = await setUp();
  expect((await i18n.generateStaticParams()).at(-1)).toEqual({ locale: 'pt-BR' });
  expect((await i18n.getTranslations('pt-BR', 'home'))('title', { n: 1234.5 })).toBe('Olá 1.234,5');
  expect((await i18n.getFormatter('pt_BR')).number(0.5)).toBe('0,5');
});

test('the request config takes the explicit locale, the segment, then the proxy’s', async () => {
  const { i18n } = await setUp({ timeZone: 'Asia/Tokyo' });
  const inAction = () => Promise.reject(new Error('Not supported in a Server Action.'));
  const redirecting = () =>
    Promise.reject(Object.assign(new Error('Go elsewhere'), { digest: 'NEXT_REDIRECT' }));
  const untouched = {
    get requestLocale() {
      throw new Error('This would make the page dynamic.');
    },
  };
  const proxied = { requestLocale: Promise.resolve('fr') };

  const bySegment = i18n.createRequestConfig(async () => 'de');
  expect(await bySegment(untouched)).toEqual({
    locale: 'de',
    messages: GREETINGS.de,
    timeZone: 'Asia/Tokyo',
  });
  expect((await bySegment({ ...proxied, locale: 'en' })).locale).toBe('en');
  expect((await i18n.createRequestConfig(inAction)(proxied)).locale).toBe('fr');
  await expect(i18n.createRequestConfig(redirecting)(proxied)).rejects.toThrow('Go elsewhere');
  expect((await i18n.requestConfig({ requestLocale: Promise.resolve('favicon.ico') })).locale).toBe('en');
});

test.each([
  ['as-needed', '/de/care', { en: '/care', de: '/de/care', 'x-default': '/care' }],
  ['always', '/de/care', { en: '/en/care', de: '/de/care', 'x-default': '/care' }],
  ['never', '/care', {}],
])('%s: alternates name each address', async (localePrefix, canonical, languages) => {
  const { i18n } = await setUp({ localePrefix, defaultLocale: 'en-US' }, { en: {}, de: {} });
  expect(await i18n.getAlternates('de', '/care')).toEqual({ canonical, languages });
  expect(await i18n.getSitemap('https://shop.test', ['/care'])).toHaveLength(
    localePrefix === 'never' ? 1 : 2,
  );
});

test("a sitemap keeps the site's base path and a page's details", async () => {
  const { i18n } = await setUp({}, { en: {}, de: {} });
  const site = 'https://shop.test/eu';
  const alternates = { languages: { en: `${site}/`, de: `${site}/de`, 'x-default': `${site}/` } };
  expect(await i18n.getSitemap(`${site}/`, [{ path: '/', priority: 1 }])).toEqual([
    { url: `${site}/`, priority: 1, alternates },
    { url: `${site}/de`, priority: 1, alternates },
  ]);
});

test('a cookie decides only where the address cannot', () => {
  const resolve = (prefix) =>
    resolveLocaleFromRequest(undefined, 'de', 'fr', ['en', 'de', 'fr'], 'en', prefix);
  expect([resolve('never'), resolve('always')]).toEqual(['de', 'fr']);
});

test('a wrong setting is named', async () => {
  await expect(setUp({ localePrefix: 'sometimes' })).rejects.toThrow('Set localePrefix to');
});
