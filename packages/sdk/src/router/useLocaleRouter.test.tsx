// @vitest-environment happy-dom
import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  RouterProvider,
} from '@tanstack/react-router';
import { act, cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test } from 'vitest';
import { LocalensProvider, useTranslations } from '../react/index.ts';
import { getMessages } from '../server/index.ts';
import { startTestCdn } from '../testing/startTestCdn.ts';
import { LanguageSwitcher, LocaleDropdown, useLocaleRouter } from './index.ts';

afterEach(cleanup);

function Page() {
  const { locale, locales, localePath } = useLocaleRouter();
  return (
    <>
      <h1>{useTranslations('home')('title')}</h1>
      <output>{[locale, locales, localePath('/shop'), localePath('/shop', 'en')].join(' ')}</output>
      <LocaleDropdown />
      <LanguageSwitcher />
    </>
  );
}

async function open(path, props = {}) {
  const cdn = await startTestCdn();
  const root = createRootRoute();
  const page = createRoute({
    getParentRoute: () => root,
    path: '/{-$locale}/about/{-$topic}',
    loader: async ({ params: { locale = 'en' } }) => ({
      locale,
      messages: await getMessages({ ...cdn.options, locale }),
    }),
    component: () => (
      <LocalensProvider {...cdn.options} {...page.useLoaderData()} {...props}>
        <Page />
      </LocalensProvider>
    ),
  });
  const history = createMemoryHistory({ initialEntries: [path] });
  render(<RouterProvider router={createRouter({ routeTree: root.addChildren([page]), history })} />);
  await screen.findByText(/en,de,fr/);
  return { cdn, history };
}

async function pick(name) {
  await userEvent.click(screen.getByRole('button'));
  await userEvent.click(screen.getByText(name, { selector: 'li *' }));
}

test('the dropdown navigates, keeps the query and the fragment, and Back undoes it', async () => {
  const { history } = await open('/about?tab=2#team');
  await pick('Deutsch');
  await screen.findByText('Hallo');
  expect(history.location.href).toBe('/de/about?tab=2#team');
  expect(screen.getByRole('status').textContent).toBe('de en,de,fr /de/shop /shop');
  act(() => history.back());
  await screen.findByText('Hello');
});

test('the default language has no prefix', async () => {
  const { history } = await open('/fr/about');
  await userEvent.selectOptions(screen.getByRole('combobox'), 'en');
  await screen.findByText('Hello');
  expect(history.location.href).toBe('/about');
});

test('a slow language does not overtake a later choice', async () => {
  const { cdn, history } = await open('/about');
  const gate = cdn.hold(cdn.pathOf('de'));
  await pick('Deutsch');
  await gate.arrived;
  await pick('Français');
  await screen.findByText('Bonjour');
  gate.release();
  await act(() => getMessages({ ...cdn.options, locale: 'de' }));
  expect([history.location.href, screen.getByRole('heading').textContent]).toEqual(['/fr/about', 'Bonjour']);
});

test('without prefixes the language changes in place', async () => {
  const { history } = await open('/about', { localePrefix: 'never' });
  await pick('Deutsch');
  await screen.findByText('Hallo');
  expect(history.location.href).toBe('/about');
});

test('a provider without a locale follows the path', async () => {
  const { history } = await open('/about', { locale: undefined, messages: undefined, localeCookie: false });
  await pick('Deutsch');
  await screen.findByText('Hallo');
  act(() => history.back());
  expect(await screen.findByText('Hello')).toBeDefined();
});

test.each(['caf%C3%A9', '%245', 'a%2Fb', '100%25'])('the segment %s survives a switch', async (segment) => {
  const { history } = await open(`/fr/about/${segment}`);
  await pick('Deutsch');
  await screen.findByText('Hallo');
  expect(history.location.href.split('/').map(decodeURIComponent)).toEqual([
    '',
    'de',
    'about',
    decodeURIComponent(segment),
  ]);
});
