import { createInstance } from 'i18next';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GREETINGS, startTestCdn } from '../testing/startTestCdn.ts';
import { createMemoryStorage, initLocalens, LocalensBackend, storageAdapter } from './index.ts';
import { getSnapshot, switchLocale } from './session.ts';

async function start(options) {
  const i18n = createInstance();
  return { i18n, ...(await initLocalens({ ...options, i18n })) };
}

function mmkv() {
  const items = new Map();
  return { getString: (key) => items.get(key), set: (key, value) => items.set(key, value) };
}

test("it starts in the device's language, with no DOM", async () => {
  const { options } = await startTestCdn({
    ...GREETINGS,
    pt_BR: { home: { files_one: 'arquivo', files_other: 'arquivos' } },
  });
  vi.stubGlobal('navigator', { languages: ['ja', 'pt'] });
  onTestFinished(() => void vi.unstubAllGlobals());
  const { i18n, languages } = await start({ ...options, useDeviceLocale: true });
  expect(languages).toHaveLength(4);
  expect([i18n.language, i18n.t('home:files', { count: 2 }), i18n.t('home.title')]).toEqual([
    'pt_BR',
    'arquivos',
    'Hello',
  ]);
});

test.each([createMemoryStorage, mmkv])(
  'offline, a restart finds the choice and its messages in %o',
  async (createStore) => {
    const cdn = await startTestCdn();
    const options = { ...cdn.options, storage: storageAdapter(createStore(), { localeKey: 'language' }) };
    await start(options);
    await switchLocale('de');
    cdn.fail(() => 'reset');
    expect((await start(options)).i18n.t('home.title')).toBe('Hallo');
  },
);

test('a first start offline shows the bundled messages', async () => {
  const cdn = await startTestCdn();
  cdn.fail(() => 'reset');
  const { i18n } = await start({ ...cdn.options, staticData: { en: { title: 'Bundled' } } });
  expect(i18n.t('title')).toBe('Bundled');
});

test('the last switch wins', async () => {
  const cdn = await startTestCdn();
  const { i18n } = await start(cdn.options);
  const changes = [];
  i18n.on('languageChanged', (locale) => changes.push(`${locale} ${i18n.t('home.title')}`));
  const gate = cdn.hold(cdn.pathOf('de'));
  const slow = switchLocale('de');
  await switchLocale('fr');
  gate.release();
  await slow;
  expect(changes).toEqual(['fr Bonjour']);
});

test('a switch that fails keeps the language', async () => {
  const cdn = await startTestCdn();
  await start(cdn.options);
  cdn.fail(() => ({ status: 500 }));
  await switchLocale('de');
  expect(getSnapshot()).toMatchObject({
    currentLocale: 'en',
    isLoading: false,
    error: { code: 'UNAVAILABLE' },
  });
});

test('the backend works alone, and a language that failed is asked for again', async () => {
  const cdn = await startTestCdn();
  const i18n = createInstance().use(LocalensBackend);
  cdn.fail((path) => path === cdn.pathOf('de') && { status: 500 });
  await i18n.init({ lng: 'de', fallbackLng: 'fr', ns: ['home'], backend: cdn.options });
  expect(i18n.t('home:title')).toBe('Bonjour');
  cdn.fail();
  await i18n.changeLanguage('de');
  expect(i18n.t('home:title')).toBe('Hallo');
});
