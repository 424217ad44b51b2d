import { describe, expect, it } from 'vitest';
import { textIn } from '../../testing/editing.ts';
import { expectRefused, expectWritten, plan, toChanges, using } from '../../testing/plannedWrites.ts';
import { type Files, I18NEXT, NEXT_INTL } from '../../testing/projects.ts';
import { planFirstFiles } from './index.ts';

const PLAIN = {
  'src/i18n/en.json': { home: { title: 'Home', intro: 'Welcome', old: 'Old' }, days: ['Mon'] },
  'src/i18n/de.json': { home: { title: 'Start', old: 'Alt' } },
};

it.each([
  'next-intl',
  'i18next',
  'vue-i18n',
  'svelte-i18n',
  'react-intl',
  '@ngx-translate/core',
  '@jsverse/transloco',
  '@inlang/paraglide-js',
  'left-pad',
])('changes, adds and removes texts and adds a locale with %s', async (name) => {
  await expectWritten(
    { ...using(name), ...PLAIN },
    {
      'de home/title': 'Anfang',
      'de home/intro': 'Hallo',
      'de home/old': null,
      'de days': ['Mo'],
      'en fresh': 'New',
      'fr home/title': 'Accueil',
    },
  );
});

it('counts the changes of each file, and tells new files', async () => {
  const changes = { 'de home/title': 'Start', 'de home/old': 'A', 'de a': 'A', 'fr a': 'A', 'it a': null };
  expect((await plan({ ...NEXT_INTL, ...PLAIN }, changes)).planned).toMatchObject([
    { path: 'src/i18n/de.json', isNew: false, changes: 2 },
    { path: 'src/i18n/fr.json', isNew: true, changes: 1 },
  ]);
});

it('edits a flat entry for a nested key, and adds flat ones only where the library finds them', async () => {
  const files = { ...PLAIN, 'src/i18n/de.json': { 'home.title': 'Start' } };
  const after = async (library: Files) =>
    JSON.parse(
      (await expectWritten({ ...library, ...files }, { 'de home/title': 'A', 'de home/intro': 'B' }))[
        'src/i18n/de.json'
      ]!,
    );
  expect(await after(I18NEXT)).toEqual({ 'home.title': 'A', 'home.intro': 'B' });
  expect(await after(NEXT_INTL)).toEqual({ 'home.title': 'A', home: { intro: 'B' } });
});

describe('new files', () => {
  const files = {
    ...I18NEXT,
    'locales/en/views/cart.json': { a: 'A' },
    'locales/en/app.json': { b: 'B' },
    'locales/pt_BR/app.json': { b: 'C' },
  };

  it("follow the project's pattern and its spelling of locales", async () => {
    const { written } = await plan(files, {
      'de-AT views/cart:a': 'X',
      'pt-br views/cart:a': 'Y',
      'en admin:c': 'Z',
    });
    expect(Object.keys(written)).toEqual([
      'locales/de_AT/views/cart.json',
      'locales/en/admin.json',
      'locales/pt_BR/views/cart.json',
    ]);
  });

  it('stay inside the locale folder', async () => {
    await expectRefused(
      files,
      { 'de ../../x:a': 'X', '../de app:b': 'X', 'de /x:a': 'X', 'de a\\b:a': 'X' },
      /cannot be the name/,
    );
  });

  it('need a place for their namespace', async () => {
    await expectRefused(
      { ...NEXT_INTL, ...PLAIN },
      { 'de admin:a': 'X' },
      /no place for the namespace "admin"/,
    );
    await expectRefused(files, { 'de a': 'X' }, /has no namespace/);
  });

  it('are named as Flutter wants', async () => {
    const app = {
      'pubspec.yaml': 'name: app\ndependencies:\n  flutter:\n    sdk: flutter\nflutter:\n  generate: true\n',
      'lib/l10n/app_en.arb': { a: 'A' },
    };
    const written = await expectWritten(app, { 'pt a': 'X', 'pt_BR a': 'Y' });
    expect(JSON.parse(written['lib/l10n/app_pt_BR.arb']!)).toEqual({ '@@locale': 'pt_BR', a: 'Y' });
    await expectRefused(app, { 'pt-BR a': 'Y' }, /needs a file for "pt"/);
  });

  it('start a project that has none', async () => {
    const changes = toChanges({ 'en app:a/b': 'A', 'de app:n': [1], 'de gone:a': null, 'de a': 'X' });
    const first = await planFirstFiles('locales/{locale}/{namespace}.yml', changes);
    expect(first.files.map(({ path, bytes, isNew }) => [path, textIn(bytes), isNew])).toEqual([
      ['locales/de/app.yml', '"n":\n  - 1\n', true],
      ['locales/en/app.yml', 'a:\n  b: A\n', true],
    ]);
    expect(first.refused).toEqual([{ change: changes[3], reason: expect.stringContaining('no namespace') }]);
  });
});

it('leaves a broken file alone, and keeps the comments that a loader takes', async () => {
  await expectRefused(
    { ...NEXT_INTL, ...PLAIN, 'src/i18n/de.json': '{"a":' },
    { 'de a': 'A', 'de b': null },
    /repaired first/,
  );
  const commented = {
    ...I18NEXT,
    'locales/en.json': '{/* c */"a":"A"}',
    'locales/de.json': '{/* c */"a":"B"}',
  };
  expect(await expectWritten(commented, { 'de a': 'C' })).toEqual({ 'locales/de.json': '{/* c */"a":"C"}' });
});

describe('modules', () => {
  const files = {
    ...using('vue-i18n'),
    'locales/en/index.ts':
      "import cart from './cart.json';\nexport default { title: 'Shop', more: 'More', cart };",
    'locales/en/cart.json': { empty: 'Empty', full: 'Full' },
    'locales/de/index.ts':
      "import en from '../en';\nimport cart from './cart.json';\nexport default { ...en, cart };",
    'locales/de/cart.json': { empty: 'Leer' },
  };

  it("are edited in the parts that they import, but never in another locale's", async () => {
    const written = await expectWritten(files, {
      'de cart/empty': 'Nichts',
      'de cart/full': 'Voll',
      'de title': 'Laden',
    });
    expect(Object.keys(written)).toEqual(['locales/de/cart.json', 'locales/de/index.ts']);
    expect(written['locales/de/index.ts']).toContain("{ ...en, cart, title: 'Laden' }");
  });

  it('get a new locale in one file', async () => {
    expect(Object.keys(await expectWritten(files, { 'fr cart/empty': 'Vide' }))).toEqual([
      'locales/fr/index.ts',
    ]);
  });
});

describe('messages in code', () => {
  const resources =
    "{ en: { translation: { a: 'A', b: 'B' } }, de: { translation: { b: 'Be' } }, fr: { translation: { a: 'Ah' } } }";
  const files = {
    ...I18NEXT,
    'src/i18n.ts': `import i18n from 'i18next';\ni18n.init({ resources: ${resources} });`,
  };

  it('are edited in place', async () => {
    const written = await expectWritten(files, {
      'de translation:a': 'Neu',
      'en translation:b': 'Bee',
      'fr translation:a': null,
    });
    expect(written['src/i18n.ts']).toContain(
      "de: { translation: { a: 'Neu', b: 'Be' } }, fr: { translation: {} }",
    );
  });

  it('take a new locale', async () => {
    await expectWritten(files, { 'it translation:a': 'X' });
  });
});

describe('records', () => {
  it('keep their notes, and a new one gets its placeholders', async () => {
    const placeholders = { who: { content: '$1' } };
    const written = await expectWritten(
      {
        'package.json': {},
        '_locales/en/messages.json': {
          a: { message: 'A' },
          hi: { message: 'Hi $WHO$', description: 'D', placeholders },
          z: { message: 'Z' },
        },
        '_locales/de/messages.json': { a: { message: 'Ah' }, z: { message: 'Zett' } },
      },
      {
        'de messages:hi': 'Hallo $WHO$',
        'de messages:z': null,
        'en messages:hi': 'Hey $WHO$',
        'fr messages:a': 'F',
      },
    );
    expect(JSON.parse(written['_locales/de/messages.json']!)).toEqual({
      a: { message: 'Ah' },
      hi: { message: 'Hallo $WHO$', placeholders },
    });
  });

  it('are not forced on translations that are plain', async () => {
    const files = {
      ...using('react-intl'),
      'lang/en.json': { 'a.b': { defaultMessage: 'A' } },
      'lang/de.json': { 'a.b': 'B' },
    };
    const written = await expectWritten(files, { 'en a.b': 'X', 'de a.b': 'Y', 'fr a.b': 'Z' });
    expect(JSON.parse(written['lang/fr.json']!)).toEqual({ 'a.b': 'Z' });
  });
});
