// @vitest-environment happy-dom
import { act, renderHook, waitFor } from '@testing-library/react';
import { createInstance } from 'i18next';
import { initReactI18next, useTranslation } from 'react-i18next';
import { expect, test } from 'vitest';
import { GREETINGS, startTestCdn } from '../testing/startTestCdn.ts';
import { initBetterI18n, refreshLanguages, useLocaleSwitcher } from './index.ts';

test('components follow a new release, and switch to its new language', async () => {
  const cdn = await startTestCdn({ en: GREETINGS.en });
  await initBetterI18n({ ...cdn.options, i18n: createInstance().use(initReactI18next) });
  const { result } = renderHook(() => ({ ...useLocaleSwitcher(), title: useTranslation('home').t('title') }));
  expect(result.current).toMatchObject({ currentLocale: 'en', title: 'Hello', isLoading: false });

  cdn.publish({ en: { home: { title: 'Hi' } }, de: GREETINGS.de });
  await act(refreshLanguages);
  await waitFor(() => expect(result.current.title).toBe('Hi'));
  expect(result.current.languages.map(({ nativeName }) => nativeName)).toEqual(['English', 'Deutsch']);

  await act(() => result.current.changeLocale('de'));
  expect(result.current).toMatchObject({ currentLocale: 'de', title: 'Hallo', isLoading: false });
});
