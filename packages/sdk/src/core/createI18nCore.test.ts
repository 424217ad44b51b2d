import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { GREETINGS, startTestCdn } from '../testing/startTestCdn.ts';
import { createI18nCore } from './createI18nCore.ts';

const NEXT_RELEASE = { ...GREETINGS, de: { home: { title: 'Servus' } } };
const BUNDLE = { en: { home: { title: 'Bundled', body: 'Body' } }, de: { home: { title: 'Gebündelt' } } };

function memoryStorage() {
  const items = new Map();
  return { items, get: async (key) => items.get(key), set: async (key, value) => items.set(key, value) };
}

function controlClock() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  return (ms) => vi.setSystemTime(Date.now() + ms);
}

describe('settings', () => {
  test.each([
    [{ project: 'acme/web' }, /Set cdnBaseUrl/],
    [{ project: 'acme/web', cdnBaseUrl: 'cdn.example.com' }, /Set cdnBaseUrl/],
    [{ cdnBaseUrl: '/cdn' }, /organization\/project/],
    [{ project: '../web', cdnBaseUrl: '/cdn' }, /not "..\/web"/],
  ])('%j is refused with its remedy', (options, message) => {
    expect(() => createI18nCore(options)).toThrow(message);
  });

  test('projectId and a trailing slash are accepted', async () => {
    const { options } = await startTestCdn();
    const core = createI18nCore({ projectId: 'acme/web', cdnBaseUrl: `${options.cdnBaseUrl}/` });
    expect(await core.getLocales()).toEqual(['en', 'de', 'fr']);
    expect((await core.getLanguages())[0]).toStrictEqual({
      code: 'en',
      name: 'English',
      nativeName: 'English',
      flagUrl: null,
      countryCode: 'GB',
      direction: 'ltr',
      isDefault: true,
    });
  });
});

describe('loading', () => {
  test('concurrent and later callers share one request for each file', async () => {
    const cdn = await startTestCdn();
    const core = createI18nCore(cdn.options);
    const results = await Promise.all(['de', 'DE', 'de-AT', 'de_CH'].map((code) => core.getMessages(code)));
    results.push(await core.getMessages('de'));
    expect([...new Set(results)]).toEqual([GREETINGS.de]);
    expect(cdn.requests).toEqual(['manifest.json', cdn.pathOf('de')]);
  });

  test.each(['ja', '../../admin', '__proto__', ''])('"%s" gets the default language', async (locale) => {
    const cdn = await startTestCdn();
    const catalog = await createI18nCore({ ...cdn.options, defaultLocale: 'fr' }).getCatalog(locale);
    expect(catalog).toEqual({ locale: 'fr', messages: GREETINGS.fr, isStale: false });
    expect(cdn.requests).toEqual(['manifest.json', cdn.pathOf('fr')]);
  });

  test('a chain fills gaps at any depth, nearest language first', async () => {
    const cdn = await startTestCdn({
      en: { a: { one: 'en', two: 'en', three: 'en' } },
      pt: { a: { one: 'pt', two: 'pt' } },
      pt_BR: { a: { one: 'br' } },
    });
    const core = createI18nCore({ ...cdn.options, fallbacks: { pt_BR: ['pt', 'ja', 'en'] } });
    expect(await core.getMessages('pt-br')).toEqual({ a: { one: 'br', two: 'pt', three: 'en' } });
    expect(await core.getMessages('pt')).toEqual({ a: { one: 'pt', two: 'pt' } });
  });

  test.each([true, false])('only the namespaces asked for are returned (batch route: %s)', async (batch) => {
    const cdn = await startTestCdn({ en: { a: { x: '1' }, 'b&c': { x: '2' }, d: { x: '3' } } });
    cdn.manifest().batch = batch;
    const core = createI18nCore({ ...cdn.options, namespaces: ['a', 'b&c'] });
    expect(await core.getMessages('en')).toEqual({ a: { x: '1' }, 'b&c': { x: '2' } });
    expect(cdn.requests[1]).toBe(batch ? 'en/batch.json' : cdn.pathOf('en'));
    expect(await core.getMessages('en', { namespaces: ['d', 'unknown'] })).toEqual({ d: { x: '3' } });
  });
});

describe('new releases', () => {
  test('one is seen after the TTL, and only changed files are fetched', async () => {
    const advance = controlClock();
    const cdn = await startTestCdn();
    const core = createI18nCore(cdn.options);
    await Promise.all([core.getMessages('de'), core.getMessages('en')]);
    cdn.publish(NEXT_RELEASE);
    expect(await core.getMessages('de')).toEqual(GREETINGS.de);

    advance(60_000);
    cdn.requests.length = 0;
    expect(await core.getMessages('de')).toEqual(NEXT_RELEASE.de);
    await core.getMessages('en');
    expect(cdn.requests).toEqual(['manifest.json', cdn.pathOf('de')]);
  });

  test('listeners hear of a release and of its rollback, until they stop', async () => {
    const cdn = await startTestCdn();
    const core = createI18nCore(cdn.options);
    const heard = [];
    const stop = core.onMessagesUpdate(({ locale, messages }) =>
      heard.push(`${locale} ${messages.home.title}`),
    );
    await Promise.all([core.getMessages('de'), core.getMessages('en')]);
    cdn.publish(NEXT_RELEASE);
    await core.revalidate();
    cdn.publish(GREETINGS);
    cdn.manifest().release = 1;
    await core.revalidate('de');
    await expect.poll(() => heard).toHaveLength(2);
    stop();
    cdn.publish(NEXT_RELEASE);
    await core.revalidate();
    await core.getMessages('de');
    expect(heard).toEqual(['de Servus', 'de Hallo']);
  });

  test.each(['manifest', 'messages'])(
    'a late old answer for the %s does not replace a newer one',
    async (late) => {
      const cdn = await startTestCdn();
      const storage = memoryStorage();
      const core = createI18nCore({ ...cdn.options, storage });
      const gate = cdn.hold(late === 'manifest' ? 'manifest.json' : cdn.pathOf('de'));
      const first = core.getMessages('de');
      await gate.arrived;
      cdn.publish(NEXT_RELEASE);
      await core.revalidate('de');
      gate.release();

      expect(await first).toEqual(NEXT_RELEASE.de);
      expect(await core.getMessages('de')).toEqual(NEXT_RELEASE.de);
      expect([...storage.items.values()].join()).not.toContain('Hallo');
    },
  );
});

describe.each([
  ['drops the connection', 'reset'],
  ['never answers', 'hang'],
  ['answers 503', { status: 503 }],
  ['answers 404', { status: 404 }],
  ['sends a login page', { body: '<html>' }],
  ['sends null', { body: 'null' }],
  ['sends a list', { body: '[]' }],
  ['sends a placeholder', { body: '{"fallback":true}' }],
])('when the CDN %s', (_, fault) => {
  const patience = fault === 'hang' ? { fallbackAfterMs: 20 } : {};

  test('memory serves first', async () => {
    const advance = controlClock();
    const cdn = await startTestCdn();
    const core = createI18nCore({ ...cdn.options, ...patience, staticData: BUNDLE });
    await expect.poll(() => core.getMessages('de')).toEqual(GREETINGS.de);
    cdn.fail(() => fault);
    advance(60_000);
    expect(await core.getCatalog('de')).toEqual({ locale: 'de', messages: GREETINGS.de, isStale: true });
  });

  test('storage serves after a restart', async () => {
    const cdn = await startTestCdn();
    const options = { ...cdn.options, storage: memoryStorage(), staticData: BUNDLE };
    await createI18nCore(options).getMessages('de');
    cdn.fail(() => fault);
    const core = createI18nCore({ ...options, ...patience });
    expect(await core.getMessages('de')).toEqual(GREETINGS.de);
    expect(await core.getLocales()).toEqual(['en', 'de', 'fr']);
  });

  test('the bundle serves last, with its gaps filled', async () => {
    const cdn = await startTestCdn();
    cdn.fail(() => fault);
    const core = createI18nCore({ ...cdn.options, ...patience, staticData: async () => BUNDLE });
    expect(await core.getMessages('de-AT')).toEqual({ home: { title: 'Gebündelt', body: 'Body' } });
    expect(await core.getLocales()).toEqual(['en', 'de']);
  });
});

describe('failures', () => {
  test('with nothing at hand the error names the address, and the next call tries again', async () => {
    const cdn = await startTestCdn();
    const core = createI18nCore(cdn.options);
    cdn.fail(() => ({ status: 404 }));
    await expect(core.getMessages('de')).rejects.toMatchObject({
      code: 'UNAVAILABLE',
      message: expect.stringMatching(/acme\/web\/manifest.json.*published/),
    });
    cdn.fail();
    expect(await core.getMessages('de')).toEqual(GREETINGS.de);
  });

  test('a failed CDN gets a rest, and is then asked again', async () => {
    const advance = controlClock();
    const cdn = await startTestCdn();
    const core = createI18nCore({ ...cdn.options, staticData: BUNDLE });
    cdn.fail(() => ({ status: 500 }));
    for (let call = 0; call < 5; call++) await core.getMessages('de');
    expect(cdn.requests).toEqual(['manifest.json', 'de/translations.json']);
    cdn.fail();
    advance(5000);
    expect(await core.getMessages('de')).toEqual(GREETINGS.de);
  });

  test('an answer that comes after the bundle was served is announced', async () => {
    const cdn = await startTestCdn();
    const core = createI18nCore({ ...cdn.options, staticData: BUNDLE, fallbackAfterMs: 20 });
    await core.getManifest({ forceRefresh: true });
    const listener = vi.fn<(value: unknown) => void>();
    core.onMessagesUpdate(listener);
    const gate = cdn.hold(cdn.pathOf('de'));
    expect((await core.getMessages('de')).home.title).toBe('Gebündelt');
    gate.release();
    await expect
      .poll(() => listener.mock.calls)
      .toEqual([[{ locale: 'de', messages: GREETINGS.de, isStale: false }]]);
  });

  test.each([
    [{ status: 502 }, 2],
    ['reset', 2],
    [{ status: 404 }, 1],
  ])('%j is tried %i times', async (fault, attempts) => {
    const cdn = await startTestCdn();
    cdn.fail(() => fault);
    await expect(createI18nCore({ ...cdn.options, retryCount: 1 }).getManifest()).rejects.toThrow(
      'Could not load',
    );
    expect(cdn.requests).toHaveLength(attempts);
  });

  test('a request that hangs times out', async () => {
    const cdn = await startTestCdn();
    cdn.fail(() => 'hang');
    await expect(createI18nCore({ ...cdn.options, fetchTimeout: 20 }).getManifest()).rejects.toThrow(
      'timed out',
    );
  });

  test('a language whose file fails gives way to the default one, and says so', async () => {
    const cdn = await startTestCdn();
    cdn.fail((path) => path === cdn.pathOf('de') && { status: 500 });
    const catalog = await createI18nCore(cdn.options).getCatalog('de');
    expect(catalog).toEqual({ locale: 'en', messages: GREETINGS.en, isStale: true });
  });

  test.each([
    [
      'throws',
      () => {
        throw new Error('quota');
      },
    ],
    ['holds garbage', () => '{"languages":'],
  ])('a storage that %s is passed over', async (_, access) => {
    const cdn = await startTestCdn();
    const options = { ...cdn.options, staticData: BUNDLE, storage: { get: access, set: access } };
    expect(await createI18nCore(options).getMessages('en')).toEqual(GREETINGS.en);
    cdn.fail(() => 'reset');
    expect(await createI18nCore(options).getMessages('en')).toEqual(BUNDLE.en);
  });
});
