import { describe, expect, test } from 'vitest';
import {
  type Files,
  I18NEXT,
  i18nextComponent,
  NEXT_INTL,
  nextIntlComponent,
  sourceOf,
} from '../../testing/projects.ts';
import { MAX_TEXT_LENGTH } from '../limits.ts';
import { pushSchema } from '../schema.ts';
import { readStrings } from './index.ts';

async function read(files: Files) {
  const [app] = await readStrings(sourceOf(files), { usages: { folder: 'web' } });
  // Whatever is read must be fit to send.
  expect(pushSchema.safeParse(app).error).toBeUndefined();
  return app;
}
const textsOf = ({ keys }) => keys.map(({ path, texts }) => [path.join('/'), texts]);
const PO_HEADER = 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=utf-8\\n"\n\n';

describe('keys and texts', () => {
  test("come in the source's order, under the source's path", async () => {
    const app = await read({
      ...NEXT_INTL,
      'messages/en.json': { z: 'Last', cart: { title: 'Cart' }, gone: null },
      'messages/de.json': { 'cart.title': 'Korb', z: null, old: 'Alt' },
    });
    expect(textsOf(app)).toEqual([
      ['z', { en: 'Last' }],
      ['cart/title', { en: 'Cart', de: 'Korb' }],
    ]);
    expect(app.strays).toEqual([{ namespace: '', path: ['old'], texts: { de: 'Alt' } }]);
    expect(app).toMatchObject({
      sourceLocale: 'en',
      locales: ['en', 'de'],
      dialect: { library: 'next-intl', syntax: { id: 'icu' } },
    });
    expect(app.locate([{ ...app.keys[1], locale: 'de' }])).toEqual([
      { file: 'messages/de.json', line: 2, column: 3 },
    ]);
  });

  test('a flat and a nested spelling in one file are two keys', async () => {
    const app = await read({
      ...I18NEXT,
      'locales/en.json': { 'a.b': 'Flat', a: { b: 'Nested' } },
      'locales/de.json': { a: { b: 'Tief' }, 'a.b': 'Flach' },
      'locales/fr.json': { a: { b: 'Profond' } },
    });
    expect(textsOf(app)).toEqual([
      ['a.b', { en: 'Flat', de: 'Flach' }],
      ['a/b', { en: 'Nested', de: 'Tief', fr: 'Profond' }],
    ]);
  });

  test('a list, a number and a boolean are one key each', async () => {
    const { keys } = await read({
      ...NEXT_INTL,
      'messages/en.json': { days: ['Mon', 'Tue'], max: 3, rtl: false },
      'messages/de.json': { days: ['Mo', 'Di'] },
    });
    expect(keys.map(({ texts, isJson }) => [texts, isJson])).toEqual([
      [{ en: '["Mon","Tue"]', de: '["Mo","Di"]' }, true],
      [{ en: '3' }, true],
      [{ en: 'false' }, true],
    ]);
  });

  test('an empty translation counts only where the app shows it', async () => {
    const files = { 'locales/en.json': { a: 'A' }, 'locales/de.json': { a: '' } };
    const setup = "import i18next from 'i18next';\ni18next.init({ returnEmptyString: false });";
    expect(textsOf(await read({ ...I18NEXT, ...files }))).toEqual([['a', { en: 'A', de: '' }]]);
    expect(textsOf(await read({ ...I18NEXT, ...files, 'i18n.ts': setup }))).toEqual([['a', { en: 'A' }]]);
  });

  test('what a module inherits is no translation, and a function is no text', async () => {
    const app = await read({
      ...I18NEXT,
      'locales/en.ts': "export default { a: 'A', b: 'B', c: 'C', count: (n) => `${n} items` };",
      'locales/de.ts': "import en from './en';\nexport default { ...en, a: 'Ä' };",
    });
    expect(textsOf(app)).toEqual([
      ['a', { en: 'A', de: 'Ä' }],
      ['b', { en: 'B' }],
      ['c', { en: 'C' }],
    ]);
    expect(app.skipped).toMatchObject([{ path: ['count'], locale: 'en' }]);
  });

  test('a text that cannot be stored is named, and the rest is read', async () => {
    const app = await read({
      ...NEXT_INTL,
      'messages/en.json': { a: 'A', b: 'B', long: 'x'.repeat(MAX_TEXT_LENGTH + 1), 'n\0': 'Name' },
      'messages/de.json': { a: 'half \ud800', b: ['B'], long: 'Lang' },
    });
    expect(textsOf(app)).toEqual([
      ['a', { en: 'A' }],
      ['b', { en: 'B' }],
    ]);
    expect(app.skipped.map(({ path, locale, reason }) => `${path} ${locale}: ${reason}`)).toEqual([
      'a de: it has a NUL character or half of a surrogate pair',
      'b de: it is a list, and its source is a text',
      'long en: it has more than 100,000 characters',
      'n\0 en: its name is too long, or has a character that cannot be stored',
    ]);
  });

  test('a file that does not parse stops the reading, with its place', async () => {
    const files = {
      ...NEXT_INTL,
      'messages/en.json': { a: 'A' },
      'messages/de.json': '{\n  "a": "A"\n  "b": 1\n}',
    };
    await expect(read(files)).rejects.toThrow(/^messages\/de\.json:3:3 cannot be loaded/);
  });

  test('a source with keys that only running it would tell has a gap', async () => {
    const files = { ...I18NEXT, 'locales/de.ts': "export default { a: 'Ä', b: 'B' };" };
    expect(
      (await read({ ...files, 'locales/en.ts': "export default { a: 'A', b: 'B' };" })).gap,
    ).toBeUndefined();
    expect(
      (await read({ ...files, 'locales/en.ts': "export default { a: 'A', b: 'B', ...load() };" })).gap,
    ).toMatch(/locales\/en\.ts/);
  });
});

test('a plural has every form that a locale has or needs', async () => {
  const { keys, strays } = await read({
    ...I18NEXT,
    'locales/en.json': { cart: { item_one: 'One item', item_other: '{{count}} items' }, after: 'After' },
    'locales/ru.json': { cart: { item_few: '{{count}} товара' } },
    'page.tsx': i18nextComponent("return t('cart.item', { count: 2, lng: 'de' });"),
  });
  expect(
    keys.map(({ path, plural, sourcePath, texts }) => [
      path.at(-1),
      plural?.category,
      sourcePath,
      Object.keys(texts),
    ]),
  ).toEqual([
    ['item_one', 'one', undefined, ['en']],
    ['item_other', 'other', undefined, ['en']],
    ['item_few', 'few', ['cart', 'item_other'], ['ru']],
    ['item_many', 'many', ['cart', 'item_other'], []],
    ['after', undefined, undefined, ['en']],
  ]);
  expect(keys[3]).toMatchObject({
    plural: { sourceArguments: ['count'] },
    context: { arguments: ['count'] },
  });
  expect(strays).toEqual([]);
});

describe('context', () => {
  test('tells where and how a key is used, and what the notes ask for', async () => {
    const { keys } = await read({
      ...NEXT_INTL,
      'messages/en.json': { pay: 'Pay {total}', old: 'Old', name: 'English' },
      'page.tsx': nextIntlComponent(`return <button title={t('name')}>
    {/* i18n: Checkout button, max 20 characters */}
    {t('pay', { total: 1 })}
  </button>;`),
    });
    expect(keys.map(({ context }) => context)).toMatchObject([
      {
        usages: [
          {
            file: 'web/page.tsx',
            line: 6,
            component: 'Page',
            role: 'button',
            snippet: "{t('pay', { total: 1 })}",
          },
        ],
        calls: [{ values: { names: ['total'], isOpen: false }, isRequired: true }],
        arguments: ['total'],
        notes: ['Checkout button, max 20 characters'],
        maxLength: 20,
      },
      { isOrphan: true },
      { isUniversal: true },
    ]);
  });

  test('has default values, and stays within the limits of a server', async () => {
    const calls = Array.from({ length: 30 }, (_, index) => `t('a', 'Default ${index}', { v${index}: 1 });`);
    const [{ context }] = (
      await read({
        ...I18NEXT,
        'locales/en.json': { a: 'A' },
        'page.tsx': i18nextComponent(calls.join('\n')),
      })
    ).keys;
    expect([context.usages.length, context.calls.length, context.defaultValues[0]]).toEqual([
      20,
      20,
      'Default 0',
    ]);
  });

  test.each([
    [
      'ARB',
      {
        'pubspec.yaml':
          'name: app\nflutter:\n  generate: true\ndependencies:\n  flutter_localizations:\n    sdk: flutter\n',
        'lib/l10n/app_en.arb': { save: 'Save', '@save': { description: 'Saves the form' } },
      },
    ],
    [
      'PO',
      {
        'package.json': { dependencies: { '@lingui/core': '5' } },
        'locales/de.po': `${PO_HEADER}#. Saves the form\n#. js-lingui-generated-id\nmsgid "Save"\nmsgstr "Sichern"\n`,
      },
    ],
    [
      'a descriptor',
      {
        'package.json': { dependencies: { 'react-intl': '7' } },
        'lang/en.json': { save: 'Save' },
        'page.tsx': `import { FormattedMessage } from 'react-intl';
export const Save = () => <FormattedMessage id="save" defaultMessage="Save" description="Saves the form" />;`,
      },
    ],
    [
      'a record',
      {
        'package.json': { dependencies: { 'react-intl': '7' } },
        'lang/en.json': { save: { defaultMessage: 'Save', description: 'Saves the form' } },
      },
    ],
  ])('has the description of %s', async (_, files) => {
    expect((await read(files)).keys).toMatchObject([
      { texts: { en: 'Save' }, context: { description: 'Saves the form' } },
    ]);
  });
});
