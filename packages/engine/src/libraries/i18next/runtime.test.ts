import { createInstance, type InitOptions } from 'i18next';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { I18nextProvider, Trans, useTranslation } from 'react-i18next';
import { describe, expect, it } from 'vitest';
import { findingsOf, I18NEXT, i18nextComponent } from '../../testing/projects.ts';

async function instanceWith(resources: object, options: InitOptions = {}) {
  const i18n = createInstance();
  await i18n.init({ lng: 'en', resources, ...options } as InitOptions);
  return i18n;
}

describe('a key is missing exactly if the runtime does not find it', () => {
  const common = {
    a: 'found',
    group: { b: 'found' },
    'flat.key': 'found',
    'Note: read this': 'found',
    item_one: 'found',
    item_other: 'found',
    car_red: 'found',
    list: ['found'],
  };
  const shop = { c: 'found', cart: { d: 'found' } };

  const cases: [hook: unknown[], call: unknown[], options?: InitOptions][] = [
    [[], ['a']],
    [[], ['c']],
    [[], ['c'], { fallbackNS: 'shop' }],
    [[], ['shop:c']],
    [[], ['shop:a']],
    [[], ['shop:cart:d']],
    [[], ['c', { ns: 'shop' }]],
    [[], ['c', { ns: ['common', 'shop'] }]],
    [[], ['group.b']],
    [[], ['flat.key']],
    [[], ['Note: read this']],
    [[], ['group/b'], { keySeparator: '/' }],
    [[], ['shop::c'], { nsSeparator: '::' }],
    [[], ['shop:c'], { nsSeparator: false }],
    [[], ['item']],
    [[], ['item', { count: 2 }]],
    [[], ['car']],
    [[], ['car', { context: 'red' }]],
    [[], ['car', { context: 'blue' }]],
    [[], ['list.0']],
    [[], ['list.1']],
    [[], [['nope', 'a']]],
    [[], [['nope', 'neither']]],
    [['shop'], ['c']],
    [['shop'], ['a']],
    [['shop'], ['common:a']],
    [[['shop', 'common']], ['a']],
    [[['shop', 'common']], ['a'], { react: { nsMode: 'fallback' } }],
    [['shop', { keyPrefix: 'cart' }], ['d']],
    [['shop', { keyPrefix: 'cart' }], ['c']],
    [
      ['shop', { keyPrefix: 'cart' }],
      ['c', { keyPrefix: '' }],
    ],
  ];

  it.each(cases.map(([hook, call, options = {}]) => [hook, call, options] as const))(
    'useTranslation(...%j).t(...%j) with %j',
    async (hook, call, given) => {
      const options = { defaultNS: 'common', ...given };
      const i18n = await instanceWith({ en: { common, shop } }, options);
      const Page = () => Reflect.apply(useTranslation(...(hook as [])).t, undefined, call);
      const shown = renderToStaticMarkup(createElement(I18nextProvider, { i18n }, createElement(Page)));

      const args = (values: unknown[]) => JSON.stringify(values).slice(1, -1);
      const findings = await findingsOf({
        ...I18NEXT,
        'locales/en/common.json': common,
        'locales/en/shop.json': shop,
        'src/i18n.ts': `import i18n from 'i18next'; i18n.init(${JSON.stringify(options)});`,
        'src/Page.tsx': `import { useTranslation } from 'react-i18next'; useTranslation(${args(hook)}).t(${args(call)});`,
      });
      expect(findings.some((finding) => finding.includes('missing-keys'))).toBe(shown !== 'found');
    },
  );
});

describe('a translation is an error exactly if the runtime shows it broken', () => {
  const check = (source: string, translation: string, code: string) =>
    findingsOf({
      ...I18NEXT,
      'locales/en.json': { k: source, brand: 'Acme' },
      'locales/de.json': { k: translation, brand: 'Acme' },
      'src/Page.tsx': i18nextComponent(code),
    }).then((findings) => findings.some((finding) => finding.startsWith('error')));
  const german = (k: string) => instanceWith({ de: { translation: { k, brand: 'Acme' } } }, { lng: 'de' });

  it.each([
    'Hallo {{name}}',
    'Hallo {{ name }}',
    'Hallo {{- name}}',
    'Hallo {{name, uppercase}}',
    'Hallo {{name}} aus {{user.city}}',
    'Hallo {{nom}}',
    'Hallo {name}',
    'Hallo {{name}',
    'Hallo {{name} und {{name}}',
    'Hallo {{name}} bei $t(brand)',
    'Hallo {{name}} bei $t(MARKE)',
    '',
  ])('t: %j', async (translation) => {
    const values = { name: 'Ann', user: { city: 'Ulm' } };
    const shown = (await german(translation)).t('k', values);
    const isBroken = !/ann/i.test(shown) || /[{}]|MARKE/.test(shown);
    expect(await check('Hi {{name}}', translation, `t('k', ${JSON.stringify(values)});`)).toBe(isBroken);
  });

  it.each(['<b>Hallo</b>', '<fett>Hallo</fett>', '<strong>Hallo</strong><br/>', '<3>Hallo</3>', 'Hallo'])(
    'Trans: %j',
    async (translation) => {
      const props = { i18n: await german(translation), i18nKey: 'k', components: { b: createElement('b') } };
      const isBroken = renderToStaticMarkup(createElement(Trans, props)).includes('&lt;');
      const code = 'return <Trans i18nKey="k" components={{ b: <b /> }} />;';
      expect(await check('<b>Hi</b>', translation, code)).toBe(isBroken);
    },
  );
});

it('accepts a key that a regional locale takes from its language, as the runtime does', async () => {
  const i18n = await instanceWith(
    { de: { translation: { a: 'Eins' } }, 'de-CH': { translation: {} } },
    { lng: 'de-CH' },
  );
  expect(i18n.t('a')).toBe('Eins');
  expect(
    await findingsOf({
      ...I18NEXT,
      'locales/en.json': { a: 'One' },
      'locales/de.json': { a: 'Eins' },
      'locales/de-CH.json': {},
      'locales/fr-CH.json': {},
      'src/Page.tsx': i18nextComponent(`t('a');`),
    }),
  ).toEqual(['error missing-keys fr-CH a']);
});
