// @vitest-environment happy-dom
import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createInstance } from 'i18next';
import { createMemoryRouter, MemoryRouter, RouterProvider, useLoaderData, useLocation } from 'react-router';
import { afterEach, expect, test } from 'vitest';
import { GREETINGS, startTestCdn } from '../testing/startTestCdn.ts';
import { buildI18nextConfig } from './i18next.ts';
import { createRemixI18n, msg } from './index.ts';
import { LocaleDropdown, RemixI18nProvider, useLocale, useTranslations } from './react.ts';

afterEach(() => {
  cleanup();
  document.cookie = 'locale=; Path=/; Max-Age=0';
});

// A browser's Request drops the Cookie header.
const requestFor = (url, headers = {}) => ({
  url: new URL(url, 'http://localhost').href,
  headers: new Map(Object.entries(headers)),
});

function Page(props) {
  const { pathname, search } = useLocation();
  return (
    <>
      <h1>{`${useLocale()} ${useTranslations('home')('title')} ${pathname}${search}`}</h1>
      <LocaleDropdown {...props} />
    </>
  );
}

function Root() {
  return (
    <RemixI18nProvider {...useLoaderData()}>
      <Page />
    </RemixI18nProvider>
  );
}

async function pick(name) {
  await userEvent.click(screen.getByRole('button'));
  await userEvent.click(screen.getByText(name, { selector: 'li *' }));
}

test.each([
  ['/de/about', { cookie: 'locale=fr' }, 'de'],
  ['/de.data', {}, 'de'],
  ['/about', { cookie: 'locale=fr', 'accept-language': 'de' }, 'fr'],
  ['/about', { cookie: 'locale=xx', 'accept-language': 'ja, de-CH;q=0.5' }, 'de'],
  ['/about', {}, 'en'],
])('%s with %j is in %s', async (url, headers, locale) => {
  const { options } = await startTestCdn();
  expect(await createRemixI18n(options).detectLocale(requestFor(url, headers))).toBe(locale);
});

test.each([
  ['as-needed', '/de/about?a=1'],
  ['never', '/about?a=1'],
])(
  "the dropdown overrules the browser's language through a root loader (%s)",
  async (localePrefix, german) => {
    const { options } = await startTestCdn();
    const i18n = createRemixI18n({ ...options, localePrefix });
    const loader = ({ request }) =>
      i18n.load(requestFor(request.url, { cookie: document.cookie, 'accept-language': 'fr' }));
    const routes = [
      {
        loader,
        Component: Root,
        HydrateFallback: () => null,
        children: [{ path: ':locale?/about', element: null }],
      },
    ];
    render(<RouterProvider router={createMemoryRouter(routes, { initialEntries: ['/about?a=1'] })} />);
    await screen.findByText('fr Bonjour /about?a=1');
    await pick('Deutsch');
    await screen.findByText(`de Hallo ${german}`);
    await pick('English');
    expect(await screen.findByText('en Hello /about?a=1')).toBeDefined();
  },
);

test('the dropdown works without loaders, and takes its own default locale', async () => {
  render(
    <MemoryRouter initialEntries={['/en/about']}>
      <RemixI18nProvider locale="en" messages={GREETINGS.en} languages={[{ code: 'en' }, { code: 'de' }]}>
        <Page defaultLocale="de" />
      </RemixI18nProvider>
    </MemoryRouter>,
  );
  await pick('DE');
  expect(await screen.findByText(/ \/about$/)).toBeDefined();
});

test('paths and the cookie follow the settings', async () => {
  const { options } = await startTestCdn();
  const i18n = createRemixI18n({ ...options, localePrefix: 'always', cookieName: 'lang' });
  expect([i18n.buildLocalePath('/a', 'en'), await i18n.replaceLocaleInPath('/de/a', 'fr')]).toEqual([
    '/en/a',
    '/fr/a',
  ]);
  expect(i18n.getLocaleCookieHeader('de')).toMatch(/^lang=de; Path=\//);
});

test('msg reads a text or gives the fallback', () => {
  expect([
    msg(GREETINGS.de, 'home.title'),
    msg(GREETINGS.de, 'constructor', 'x'),
    msg(undefined, 'a'),
  ]).toEqual(['Hallo', 'x', 'a']);
});

test('i18next runs on the built configuration', async () => {
  const { options } = await startTestCdn();
  const t = await createInstance().init(
    await buildI18nextConfig({ i18n: createRemixI18n(options), i18nextOptions: { lng: 'de' } }),
  );
  expect([t('home.title'), t('home:title'), t('home:title', { lng: 'ja' })]).toEqual([
    'Hallo',
    'Hallo',
    'Hello',
  ]);
});
