import { describe, expect, it } from 'vitest';
import { entryOf } from '../../catalog/Catalog.ts';
import { loadConfig } from '../../config/loadConfig.ts';
import { openApp } from '../../doctor/openApp.ts';
import { surveyRepository } from '../../doctor/surveyRepository.ts';
import { VARIANTS_MARK } from '../../syntaxes/inlang.ts';
import { lines, textIn } from '../../testing/editing.ts';
import { type Files, I18NEXT, NEXT_INTL, sourceOf } from '../../testing/projects.ts';
import type { TextChange } from '../types.ts';
import { planFirstFiles, planWrites } from './index.ts';

const using = (name: string): Files => ({ 'package.json': { name: 'app', dependencies: { [name]: '*' } } });
const po = (...entries: string[]) => `${['msgid ""\nmsgstr ""', ...entries].join('\n\n')}\n`;

/** By "locale namespace:group/name". What is no text or null is a JSON value. */
type Changes = Record<string, unknown>;

function toChanges(changes: Changes): TextChange[] {
  return Object.entries(changes).map(([id, value]) => {
    const [, locale = '', namespace = '', path = ''] = /^(\S+) (?:([^:\s]*):)?(.*)$/s.exec(id)!;
    const isText = typeof value === 'string' || value === null;
    return {
      locale,
      namespace,
      path: path.split('/'),
      ...(isText ? { text: value } : { text: JSON.stringify(value), isJson: true }),
    };
  });
}

async function open(files: Files) {
  const source = sourceOf(files);
  const repository = await surveyRepository(source, (await loadConfig(source)).config);
  const opened = await openApp(source, repository, repository.apps[0]!, { scan: 'all' });
  const { keys, locales } = opened.catalog;
  const shown = keys.flatMap((key) =>
    locales.map(
      (locale) => [`${locale.code} ${key.namespace}:${key.path}`, entryOf(key, locale)?.value] as const,
    ),
  );
  return { source, opened, shown: new Map(shown.filter(([, value]) => value !== undefined && value !== '')) };
}

async function plan(files: Files, changes: Changes) {
  const { source, opened, shown } = await open(files);
  const { files: planned, refused } = await planWrites(source, opened, toChanges(changes));
  const written = Object.fromEntries(planned.map(({ path, bytes }) => [path, textIn(bytes)]));
  return { shown, planned, written, reasons: refused.map(({ reason }) => reason) };
}

/** The project shows exactly the changes, and making them again writes nothing. */
async function expectWritten(files: Files, changes: Changes) {
  const { shown, written, reasons } = await plan(files, changes);
  expect(reasons).toEqual([]);
  for (const { locale, namespace, path, text, isJson } of toChanges(changes)) {
    const id = `${locale} ${namespace}:${path.join('.')}`;
    if (text === null) shown.delete(id);
    else shown.set(id, isJson ? JSON.parse(text) : text);
  }
  const again = await plan({ ...files, ...written }, changes);
  expect(again.shown).toEqual(shown);
  expect([again.written, again.reasons]).toEqual([{}, []]);
  return written;
}

async function expectRefused(files: Files, changes: Changes, reason: RegExp) {
  const { written, reasons } = await plan(files, changes);
  expect(written).toEqual({});
  expect(reasons).toEqual(Object.keys(changes).map(() => expect.stringMatching(reason)));
}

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

describe('vue-i18n', () => {
  const app = {
    ...using('vue-i18n'),
    'locales/en.json': { g: 'G' },
    'locales/de.json': { g: 'Ge' },
    'locales/fr.json': {},
  };
  const TEMPLATE = "<template><p>{{ $t('a') }}</p></template>";

  it('edits the blocks and options of components', async () => {
    const written = await expectWritten(
      {
        ...app,
        'src/A.vue': lines(
          TEMPLATE,
          '<i18n>',
          '{ "en": { "a": "A", "b": "B" }, "de": { "b": "Be" } }',
          '</i18n>',
        ),
        'src/B.vue': lines(
          '<i18n locale="en" lang="yaml">',
          'a: A',
          '</i18n>',
          '<i18n locale="de" lang="yaml">',
          'a: Ah',
          '</i18n>',
          TEMPLATE,
        ),
        'src/C.vue': lines(
          TEMPLATE,
          '<script setup>',
          "import { useI18n } from 'vue-i18n';",
          "useI18n({ messages: { en: { a: 'A' }, de: { a: 'Ah' } } });",
          '</script>',
        ),
        'src/D.vue': lines(TEMPLATE, '<i18n src="./d.yaml"></i18n>'),
        'src/d.yaml': lines('en:', '  a: A', 'de:', '  a: Ah'),
      },
      {
        'de src/A.vue:a': 'X',
        'fr src/A.vue:a': 'F',
        'en src/B.vue:a': 'Longer',
        'de src/B.vue:a': 'Neu',
        'de src/C.vue:a': '</script>',
        'de src/d.yaml:a': 'Z',
      },
    );
    expect(written['src/A.vue']).toContain('"de": { "a": "X", "b": "Be" }');
  });

  it('edits the layer that wins, and removes a key from all layers', async () => {
    const config =
      "export default defineNuxtConfig({ i18n: { locales: [{ code: 'en', file: 'en.json' }, { code: 'de', file: 'de.json' }] } })";
    const written = await expectWritten(
      {
        ...using('@nuxtjs/i18n'),
        'nuxt.config.ts': config,
        'i18n/locales/en.json': { a: 'A', b: 'B', own: 'O' },
        'i18n/locales/de.json': { a: 'oben', b: 'oben' },
        'layers/base/nuxt.config.ts': config,
        'layers/base/i18n/locales/en.json': { a: 'A', b: 'B', base: 'C' },
        'layers/base/i18n/locales/de.json': { a: 'unten', b: 'unten' },
      },
      { 'de a': 'neu', 'de b': null, 'de own': 'eigen', 'de base': 'Basis' },
    );
    expect(Object.values(written).map((text) => JSON.parse(text))).toEqual([
      { a: 'neu', own: 'eigen' },
      { a: 'unten', base: 'Basis' },
    ]);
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

describe('react-intl', () => {
  it('refuses a source text that lives in the code, and compiled files', async () => {
    const page =
      'import { FormattedMessage } from "react-intl";\nexport default () => <FormattedMessage id="a" defaultMessage="A" />;';
    const files = {
      ...using('react-intl'),
      'src/Page.tsx': page,
      'lang/de.json': { a: 'B' },
      'lang/fr.json': { a: 'C' },
    };
    await expectRefused(files, { 'en a': 'X' }, /written in src\/Page.tsx; change it there/);
    await expectWritten(files, { 'de a': 'X', 'it a': 'Y' });
    const compiled = { a: [{ type: 0, value: 'A' }] };
    await expectRefused(
      { ...using('react-intl'), 'lang/en.json': compiled, 'lang/de.json': compiled },
      { 'de a': 'X' },
      /compile --ast/,
    );
  });
});

it("keeps the notation of Paraglide's variants", async () => {
  const variants = (text: string) => ({ match: { 'n=1': text, 'n=*': `${text}s` } });
  const text = (word: string) => VARIANTS_MARK + JSON.stringify(variants(word));
  const written = await expectWritten(
    {
      ...using('@inlang/paraglide-js'),
      'messages/en.json': {
        list: [variants('cat')],
        bare: { selectors: ['n'], ...variants('dog') },
        gone: variants('x'),
        plain: variants('y'),
      },
      'messages/de.json': { list: 'Katze', gone: variants('x'), plain: variants('y') },
    },
    {
      'de list': text('Auto'),
      'de bare': text('Kino'),
      'en bare': text('bird'),
      'de gone': null,
      'de plain': 'Text',
    },
  );
  expect(JSON.parse(written['messages/de.json']!)).toEqual({
    list: [variants('Auto')],
    bare: { selectors: ['n'], ...variants('Kino') },
    plain: 'Text',
  });
});

describe('PO files', () => {
  const icu = '{n, plural, one {# file} other {# files}}';
  const plural = (...forms: string[]) =>
    [
      `#. js-lingui:${new URLSearchParams({ icu, pluralize_on: 'n' })}`,
      'msgid "# file"',
      'msgid_plural "# files"',
      ...forms.map((form, index) => `msgstr[${index}] "${form}"`),
    ].join('\n');
  const lingui = {
    ...using('@lingui/core'),
    'locales/en/messages.po': po(
      'msgid "Save"\nmsgstr "Save"',
      'msgctxt "menu"\nmsgid "Open"\nmsgstr "Open"',
      plural('# file', '# files'),
    ),
    'locales/de/messages.po': po('msgid "Save"\nmsgstr "Sag "ja""', plural('', '')),
  };

  it("take Lingui's contexts and plurals, and keep an untranslated entry", async () => {
    const forms = '{n, plural, one {# {kind} Datei} other {# Dateien}}';
    const written = await expectWritten(lingui, {
      'de messages:Save': null,
      'de messages:menu\u0004Open': 'Öffnen',
      [`de messages:${icu}`]: forms,
      [`nl messages:${icu}`]: forms,
    });
    expect(written['locales/de/messages.po']).toBe(
      po(
        'msgid "Save"\nmsgstr ""',
        'msgctxt "menu"\nmsgid "Open"\nmsgstr "Öffnen"',
        plural('# {kind} Datei', '# Dateien'),
      ),
    );
  });

  it('refuse a plural that numbered forms cannot hold', async () => {
    await expectRefused(
      lingui,
      { [`de messages:${icu}`]: '{n, plural, =0 {a} one {b} other {c}}' },
      /no form for "=0"/,
    );
    await expectRefused(lingui, { [`de messages:${icu}`]: 'Etwa {n, plural, other {c}}' }, /one plural/);
  });

  it("take gettext's plurals, and refuse to change a msgid", async () => {
    const entries = [
      '#, fuzzy\nmsgid "Good day"\nmsgstr "Tag"',
      'msgid "One file"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""',
    ];
    const files = { 'package.json': {}, 'locales/de.po': po(...entries), 'locales/nl.po': po(...entries) };
    const polish = 'msgstr[one] plik\nmsgstr[few] pliki\nmsgstr[many] plików\nmsgstr[other] plików';
    const written = await expectWritten(files, {
      'de Good day': 'Tag',
      'de One file': 'msgstr[one] a\nmsgstr[other] b',
      'pl One file': polish,
    });
    expect(written['locales/pl.po']).toContain('msgid_plural "%d files"\nmsgstr[0] "plik"');
    await expectRefused(files, { 'en Good day': 'Hello' }, /written in the code/);
  });
});
