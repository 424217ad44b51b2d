// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { getSharedCore } from '../core/getSharedCore.ts';
import { GREETINGS, startTestCdn } from '../testing/startTestCdn.ts';
import {
  LanguageSwitcher,
  LocaleDropdown,
  LocalensProvider,
  useFormatter,
  useLocale,
  useLocalePath,
  useTranslations,
} from './index.ts';

const frames = new Set<string>();

afterEach(() => {
  cleanup();
  frames.clear();
  vi.restoreAllMocks();
  document.cookie = 'locale=; Path=/; Max-Age=0';
});

function Page() {
  const { locale, setLocale, isLoading, error } = useLocale();
  const text = `${locale} ${useTranslations('home')('title')}`;
  frames.add(text);
  return (
    <>
      <h1 aria-busy={isLoading}>{text}</h1>
      {error && <p role="alert">{error.message}</p>}
      {['en', 'de', 'fr'].map((code) => (
        <button key={code} onClick={() => setLocale(code)}>
          {code}
        </button>
      ))}
      <LanguageSwitcher />
    </>
  );
}

function App({ children = <Page />, ...props }) {
  return (
    <StrictMode>
      <LocalensProvider {...props}>{children}</LocalensProvider>
    </StrictMode>
  );
}

const choose = (code) => fireEvent.click(screen.getByRole('button', { name: code }));
const heading = () => screen.getByRole('heading');

test('the fallback shows until the messages come, and never a bare key', async () => {
  const cdn = await startTestCdn();
  render(<App {...cdn.options} locale="de-AT" fallback="Wait" />);
  expect(document.body.textContent).toBe('Wait');
  await screen.findByText('de Hallo');
  expect([...frames]).toEqual(['de Hallo']);
});

test('of quick switches the last wins, and locale and text change together', async () => {
  const cdn = await startTestCdn();
  const onLocaleChange = vi.fn<(value: unknown) => void>();
  render(<App {...cdn.options} locale="en" onLocaleChange={onLocaleChange} localeCookie />);
  await screen.findByText('en Hello');
  const gate = cdn.hold(cdn.pathOf('de'));
  choose('de');
  await gate.arrived;
  expect(heading().getAttribute('aria-busy')).toBe('true');
  choose('fr');
  await screen.findByText('fr Bonjour');
  gate.release();
  await act(() => getSharedCore(cdn.options).getMessages('de'));

  expect([...frames]).toEqual(['en Hello', 'fr Bonjour']);
  expect(heading().getAttribute('aria-busy')).toBe('false');
  expect(onLocaleChange.mock.calls).toEqual([['fr']]);
  expect(document.cookie).toContain('locale=fr');
});

test('choosing the present language cancels a switch', async () => {
  const cdn = await startTestCdn();
  render(<App {...cdn.options} locale="en" messages={GREETINGS.en} />);
  choose('de');
  choose('en');
  await act(() => getSharedCore(cdn.options).getMessages('de'));
  expect([...frames]).toEqual(['en Hello']);
  expect(heading().getAttribute('aria-busy')).toBe('false');
});

test('a switch that fails keeps the language, says why, and can be tried again', async () => {
  const cdn = await startTestCdn();
  render(<App {...cdn.options} locale="fr" />);
  await screen.findByText('fr Bonjour');
  cdn.fail((path) => path === cdn.pathOf('de') && { status: 500 });
  choose('de');
  expect((await screen.findByRole('alert')).textContent).toContain('"de"');
  cdn.fail();
  choose('de');
  await screen.findByText('de Hallo');
  expect([...frames]).toEqual(['fr Bonjour', 'de Hallo']);
  expect(screen.queryByRole('alert')).toBeNull();
});

test('a parent may own the locale while it still passes its first messages', async () => {
  const cdn = await startTestCdn();
  function Parent() {
    const [locale, setLocale] = useState('en');
    return (
      <App {...cdn.options} locale={locale} messages={GREETINGS.en} onLocaleChange={setLocale}>
        <Page />
        <button onClick={() => setLocale('fr')}>parent</button>
      </App>
    );
  }
  render(<Parent />);
  choose('de');
  await screen.findByText('de Hallo');
  choose('parent');
  await screen.findByText('fr Bonjour');
  expect([...frames]).toEqual(['en Hello', 'de Hallo', 'fr Bonjour']);
});

test('new props show at once, with no project', () => {
  const { rerender } = render(<App locale="en" messages={GREETINGS.en} />);
  rerender(<App locale="de" messages={GREETINGS.de} />);
  expect([...frames]).toEqual(['en Hello', 'de Hallo']);
});

test.each(['focus', 'the TTL'])('a new release and a new language appear after %s', async (trigger) => {
  const cdn = await startTestCdn({ en: GREETINGS.en });
  render(<App {...cdn.options} locale="en" manifestCacheTtlMs={trigger === 'focus' ? 60_000 : 1000} />);
  await screen.findByText('en Hello');
  cdn.publish({ en: { home: { title: 'Hi' } }, de: GREETINGS.de });
  if (trigger === 'focus') fireEvent.focus(window);
  await screen.findByText('en Hi', {}, { timeout: 20_000 });
  await userEvent.selectOptions(
    screen.getByRole('combobox', { name: 'Language' }),
    await screen.findByText('Deutsch'),
  );
  expect(await screen.findByText('de Hallo')).toBeDefined();
});

test('a language that is rolled back gives way to the default one', async () => {
  const cdn = await startTestCdn();
  render(<App {...cdn.options} locale="de" />);
  await screen.findByText('de Hallo');
  cdn.publish({ en: GREETINGS.en });
  fireEvent.focus(window);
  expect(await screen.findByText('en Hello')).toBeDefined();
});

test("the server's messages are not replaced by bundled ones, but by the next release", async () => {
  const cdn = await startTestCdn();
  const options = { ...cdn.options, staticData: { de: { home: { title: 'Alt' } } } };
  cdn.fail(() => ({ status: 503 }));
  render(<App {...options} locale="de" messages={GREETINGS.de} />);
  fireEvent.focus(window);
  await expect.poll(() => cdn.requests).toContain('de/translations.json');
  await act(() => getSharedCore(options).getMessages('de'));
  cdn.fail();
  cdn.publish({ de: { home: { title: 'Servus' } } });
  fireEvent.focus(window);
  await screen.findByText('de Servus');
  expect([...frames]).toEqual(['de Hallo', 'de Servus']);
});

test('with no messages at all the app still renders, and recovers when back online', async () => {
  const cdn = await startTestCdn();
  cdn.fail(() => ({ status: 503 }));
  render(<App {...cdn.options} locale="de" onError={() => {}} />);
  expect((await screen.findByRole('alert')).textContent).toContain('HTTP 503');
  cdn.fail();
  fireEvent(window, new Event('online'));
  await screen.findByText('de Hallo');
  await screen.findByText('Français');
});

test('without a locale the browser decides, and then the saved choice', async () => {
  const cdn = await startTestCdn();
  vi.spyOn(navigator, 'languages', 'get').mockReturnValue(['ja', 'fr-CA']);
  render(<App {...cdn.options} syncDocument />);
  await screen.findByText('fr Bonjour');
  choose('de');
  await expect.poll(() => document.documentElement.lang).toBe('de');
  cleanup();
  render(<App {...cdn.options} />);
  expect(await screen.findByText('de Hallo')).toBeDefined();
});

test('a page in pt_BR hydrates without a warning or a request', async () => {
  const cdn = await startTestCdn();
  const consoleError = vi.spyOn(console, 'error');
  const onRecoverableError = vi.fn<(value: unknown) => void>();
  function Figures() {
    const format = useFormatter();
    return (
      <a
        href={useLocalePath().localePath('/a')}
      >{`${format.number(1234.5)} ${format.dateTime(0, { timeStyle: 'short' })}`}</a>
    );
  }
  const app = (
    <App
      {...cdn.options}
      locale="pt_BR"
      messages={{ home: { title: 'Olá' } }}
      initialLanguages={[{ code: 'pt_BR' }]}
    >
      <Page />
      <Figures />
      <LocaleDropdown />
    </App>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  expect(container.innerHTML).toContain('<a href="/pt_BR/a">1.234,5 00:00</a>');
  await act(async () => render(app, { container, hydrate: true, onRecoverableError }));
  expect([...consoleError.mock.calls, ...onRecoverableError.mock.calls, ...cdn.requests]).toEqual([]);
});

test('a missing provider or address is named', () => {
  expect(() => renderToString(<Page />)).toThrow('inside <LocalensProvider>');
  expect(() => renderToString(<App project="acme/web" messages={{}} />)).toThrow('Set cdnBaseUrl');
});
