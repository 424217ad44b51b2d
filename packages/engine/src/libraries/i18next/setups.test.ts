import { createInstance } from 'i18next';
import { describe, expect, it } from 'vitest';
import { type Files, findingsOf, I18NEXT, i18nextComponent } from '../../testing/projects.ts';

const using = (dependencies: object) => ({ 'package.json': { name: 'app', dependencies } });
const init = (options: object) => ({
  'src/i18n.ts': `import i18n from 'i18next'; i18n.init(${JSON.stringify(options)});`,
});
const page = (code: string) => ({ 'src/Page.tsx': i18nextComponent(code) });

describe('ways to get a translator', () => {
  const check = (code: string, more: Files = {}) =>
    findingsOf({
      ...I18NEXT,
      ...init({ defaultNS: 'common' }),
      'locales/en/common.json': { a: 'A' },
      'locales/en/shop.json': { cart: { b: 'B' } },
      'src/a.ts': `import i18n from 'i18next'; ${code}`,
      ...more,
    });

  it('follows useT and getT', async () => {
    const code = `import { useT } from 'next-i18next/client'; import { getT } from 'next-i18next/server';
      useT().t('a'); (await getT('shop', { keyPrefix: 'cart' })).t('b'); useT('shop').t('a');`;
    expect(await check(code)).toEqual(['error missing-keys en shop:a']);
  });

  it('follows the translator that the middleware puts on a request', async () => {
    const code = `export const get = (req) => req.t('a') + req.t('shop:cart.b') + req.t('gone');`;
    expect(await check(code, using({ i18next: '^25', 'i18next-http-middleware': '^3' }))).toEqual([
      'error missing-keys en common:gone',
    ]);
  });

  it.each([
    `i18n.cloneInstance({ defaultNS: 'shop' }).t('cart.b');`,
    `i18n.setDefaultNamespace('shop'); i18n.t('cart.b');`,
    `i18n.getResource('en', 'shop', 'cart');`,
    `i18n.getResourceBundle('en', 'shop');`,
    `i18n.addResourceBundle('en', 'extra', { x: { y: 'Y' } }); i18n.t('extra:x.y'); i18n.t('shop:cart.b');`,
    `export const f = (translate) => translate('shop:cart.b');`,
  ])('accepts %s', async (code) => {
    expect(await check(`i18n.t('a'); ${code}`)).toEqual([]);
  });

  it('reads options that are handed to a plugin', async () => {
    const files = {
      ...I18NEXT,
      'locales/en.json': { a: 'A' },
      'locales/de.json': { a: '' },
      'src/config.ts': `register({ i18next: () => ({ fallbackLng: 'en', returnEmptyString: false }) }); t('a');`,
    };
    expect(await findingsOf(files)).toEqual(['warning empty-translation de a']);
  });
});

it('finds the key of a Trans whose children hold elements', async () => {
  const en = { 'Read <1>this</1>, {{name}}': 'Read <1>this</1>, {{name}}', Gone: 'Gone' };
  const code = page('return <Trans>Read <a>this</a>, {{ name: props.name }}</Trans>;');
  expect(await findingsOf({ ...I18NEXT, 'locales/en.json': en, ...code })).toEqual([
    'warning orphan-keys en Gone',
  ]);
});

describe('plural keys', () => {
  it('requires the suffixes that each language has in JSON v3', async () => {
    expect(
      await findingsOf({
        ...using({ i18next: '^19' }),
        ...page(`t('day', { count: 2 });`),
        'locales/en.json': { day: '{{count}} day', day_plural: '{{count}} days' },
        'locales/de.json': { day: 'Ein Tag' },
        'locales/ja.json': { day_0: '{{count}}日' },
        'locales/ko.json': {},
        'locales/nl.json': { day: 'Een dag', day_plural: 'Dagen' },
        'locales/ru.json': { day: '{{count}} день', day_plural: '{{count}} дней' },
      }),
    ).toEqual([
      'error missing-keys de day_plural',
      'error missing-keys ko day',
      'error missing-keys ru day_1',
      'error missing-keys ru day_2',
      'error placeholder-mismatch nl day_plural',
    ]);
  });

  it('only notes faults in forms that a language rarely or never reaches', async () => {
    expect(
      await findingsOf({
        ...I18NEXT,
        ...page(`t('day', { count: 2 });`),
        'locales/en.json': { day_one: '{{count}} day', day_other: '{{count}} days' },
        'locales/fr.json': { day_one: 'Un jour', day_many: 'Des jours', day_other: '{{count}} jours' },
        'locales/ja.json': { day_one: '', day_other: '{{count}}日' },
      }),
    ).toEqual(['info empty-translation ja day_one', 'info placeholder-mismatch fr day_many']);
  });

  it('lets a plural form fall back on the same form without the context', async () => {
    const de = { pal_one: 'Kumpel', pal_other: '{{count}} Kumpel' };
    const i18n = createInstance();
    await i18n.init({ lng: 'de', resources: { de: { translation: de } } });
    expect(i18n.t('pal', { count: 2, context: 'old' })).toBe('2 Kumpel');
    const en = {
      pal_one: 'Pal',
      pal_other: '{{count}} pals',
      pal_old_one: 'Chum',
      pal_old_other: '{{count}} chums',
    };
    const code = page(`t('pal', { count: 2, context: props.age });`);
    expect(await findingsOf({ ...I18NEXT, 'locales/en.json': en, 'locales/de.json': de, ...code })).toEqual([
      'info missing-keys de pal_old_one',
      'info missing-keys de pal_old_other',
    ]);
  });
});

describe('locales', () => {
  const check = (more: Files) =>
    findingsOf({ ...I18NEXT, 'locales/en-US.json': { a: 'A' }, ...page(`t('a');`), ...more });

  it('accepts a fallback in the same language and script, and no other', async () => {
    const fallbackLng = { 'es-MX': ['es-ES'], 'zh-TW': ['zh-CN'], default: ['en-US'] };
    const full = { 'locales/es-ES.json': { a: 'Una' }, 'locales/zh-CN.json': { a: '一' } };
    const empty = Object.fromEntries(
      ['en-GB', 'es-MX', 'zh-TW', 'de'].map((code) => [`locales/${code}.json`, '[]']),
    );
    expect(await check({ ...init({ fallbackLng }), ...full, ...empty })).toEqual([
      'error missing-keys de a',
      'error missing-keys zh-TW a',
    ]);
  });

  it.each([
    [{ supportedLngs: ['en-US', 'de'] }, 'warning'],
    [{ resources: { 'en-US': {}, de: {} } }, 'warning'],
    [{ resources: { 'en-US': {}, de: {} }, partialBundledLanguages: true }, 'error'],
    [{ supportedLngs: ['en-US', 'de', 'no'] }, 'error'],
  ])('with %j, a key that nb lacks is a %s', async (options, severity) => {
    const files = { ...init(options), 'locales/de.json': { a: 'Eins' }, 'locales/nb.json': {} };
    expect(await check(files)).toEqual([`${severity} missing-keys nb a`]);
  });
});
