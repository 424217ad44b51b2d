// @vitest-environment happy-dom
import { cleanup, render, renderHook, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { AppRouterContext } from 'next/dist/shared/lib/app-router-context.shared-runtime';
import { afterEach, expect, test, vi } from 'vitest';
import { startTestCdn } from '../testing/startTestCdn.ts';
import {
  LanguageSwitcher,
  LocaleDropdown,
  LocalensProvider,
  useManifestLanguages,
  useSetLocale,
} from './client.ts';

const router = { replace: vi.fn<() => void>(), refresh: vi.fn<() => void>() };
const wrapper = ({ children }) => <AppRouterContext value={router}>{children}</AppRouterContext>;

afterEach(() => {
  cleanup();
  vi.clearAllMocks();
});

test('the dropdown needs no provider, loads the languages and keeps the rest of the address', async () => {
  const { options } = await startTestCdn({ en: {}, de: {}, pt_BR: {} });
  history.replaceState(null, '', '/de/care?a=1#top');
  render(<LocaleDropdown config={options} locale="de" />, { wrapper });
  await userEvent.click(await screen.findByRole('button', { name: /Deutsch/, busy: false }));
  await userEvent.click(screen.getByRole('option', { name: /Português/ }));
  expect(router.replace).toHaveBeenCalledExactlyOnceWith('/pt-BR/care?a=1#top', { scroll: false });
  expect(document.cookie).toBe('locale=pt-BR; locale_explicit=pt-BR');
});

test('given languages spare the request, and without prefixes the page is refreshed', async () => {
  const cdn = await startTestCdn();
  const config = { ...cdn.options, localePrefix: 'never', cookieName: 'lang' };
  render(
    <LocalensProvider config={config} locale="en" messages={{}} languages={[{ code: 'en' }, { code: 'fr' }]}>
      <LanguageSwitcher />
    </LocalensProvider>,
    { wrapper },
  );
  await userEvent.selectOptions(screen.getByRole('combobox'), 'fr');
  expect(document.cookie).toContain('lang=fr');
  expect(router.refresh).toHaveBeenCalledOnce();
  expect(router.replace).not.toHaveBeenCalled();
  expect(cdn.requests).toEqual([]);
});

test('useSetLocale alone finds the prefix in the manifest, and the last choice wins', async () => {
  const { options } = await startTestCdn();
  history.replaceState(null, '', '/de/care');
  const { result } = renderHook(() => useSetLocale(options), { wrapper });
  await Promise.all([result.current('en'), result.current('fr')]);
  expect(router.replace).toHaveBeenCalledExactlyOnceWith('/fr/care', { scroll: false });
});

test('useManifestLanguages reports a CDN that fails', async () => {
  const cdn = await startTestCdn();
  cdn.fail(() => ({ status: 404 }));
  const { result } = renderHook(() => useManifestLanguages(cdn.options));
  expect(result.current.isLoading).toBe(true);
  await waitFor(() => expect(result.current.error?.message).toContain('Is the project published?'));
  expect(result.current).toMatchObject({ languages: [], isLoading: false });
});

test('with neither a config nor a provider, the error says so', () => {
  expect(() => renderHook(() => useSetLocale(), { wrapper })).toThrow('Pass `config`');
});
