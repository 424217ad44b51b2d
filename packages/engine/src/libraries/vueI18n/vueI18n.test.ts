import { describe, expect, it } from 'vitest';
import { doctor, type Files, findingsOf, messagesFor } from '../../testing/projects.ts';

const app = (template: string, en: object, more: Files = {}, options = ''): Files => ({
  'package.json': { name: 'app', dependencies: { 'vue-i18n': '^11' } },
  'src/i18n.ts': `import { createI18n } from 'vue-i18n';\nexport default createI18n({ ${options} });`,
  'src/locales/en.json': en,
  'src/App.vue': `<template>${template}</template>`,
  ...more,
});
const VERSION_8 = { 'package.json': { dependencies: { 'vue-i18n': '^8.28.2' } } };
const NUXT = { 'package.json': { dependencies: { nuxt: '^4', '@nuxtjs/i18n': '^10' } } };

describe('uses', () => {
  it.each([`<Child :say="$t" />`, `<p v-for="column in columns">{{ column.label($t) }}</p>`])(
    'keeps the keys that the app spells, where unknown code gets the translator: %s',
    async (template) => {
      const more = { 'src/columns.ts': `export const columns = [{ label: (say) => say('b') }];` };
      const files = app(`{{ $t('a') }}${template}`, messagesFor(['a', 'b', 'old']), more);
      expect(await findingsOf(files)).toEqual(['warning orphan-keys en old']);
    },
  );

  it.each([`label(this.$t)`, `label({ translate: this.$i18n.t })`])(
    'keeps every key, where a package gets the translator: %s',
    async (call) => {
      const script = `import { label } from 'grid'; export default { mounted() { ${call}; } };`;
      const files = app(`{{ $t('a') }}`, messagesFor(['a', 'b']), {
        'src/Grid.vue': `<script>${script}</script>`,
      });
      expect(await findingsOf(files)).toEqual([]);
    },
  );

  it.each([
    `{{ $t('KEY') }}`,
    `{{ $tc('KEY', 2) }}`,
    `{{ $i18n.t('KEY') }}`,
    `{{ $root.$t('KEY') }}`,
    `<p v-t="'KEY'" />`,
    `<p v-t="{ path: 'KEY' }" />`,
    `<i18n-t keypath="KEY" />`,
    `<I18nT :keypath="'KEY'" />`,
    `<i18n path="KEY" />`,
    `<component is="i18n-t" keypath="KEY" />`,
  ])('ties %j to its key', async (template) => {
    const files = app(
      template.replace('KEY', 'a') + template.replace('KEY', 'gone'),
      messagesFor(['a', 'b']),
    );
    expect(await findingsOf(files)).toEqual(['error missing-keys en gone', 'warning orphan-keys en b']);
  });

  it.each([
    `import i18n from './i18n'; i18n.global.t('gone')`,
    `import i18n from './i18n'; const { t: say } = i18n.global; say('gone')`,
    `const { t } = useI18n(); t('gone')`,
    `import { useI18n } from '#imports'; useI18n().t('gone')`,
    `const { $i18n: own } = useNuxtApp(); own.t('gone')`,
    `export default { methods: { say() { return this.$t('gone') } } }`,
    `const wrap = (fn) => (...args) => (ready ? fn(...args) : ''); wrap(useI18n().t)('gone')`,
  ])('requires the key of %j', async (code) => {
    expect(await findingsOf(app('', {}, { 'src/code.ts': code }))).toEqual(['error missing-keys en gone']);
  });

  it('follows an auto-imported composable', async () => {
    const files = { ...NUXT, 'composables/say.ts': `export const say = (id) => useI18n().t('x.' + id)` };
    expect(await findingsOf(app(`{{ say('gone') }}`, {}, files))).toEqual(['error missing-keys en x.gone']);
  });

  it('accepts a key that is asked for first, a group, an item and a default text', async () => {
    const template = `<p v-if="$te('maybe')">{{ $t('maybe') }}</p><p v-for="it in $tm('group')">{{ $rt(it) }}</p>
      {{ $t('list[1]') }} {{ $t('new', 'Brand new') }}`;
    expect(await findingsOf(app(template, { group: { a: 'A' }, list: ['A', 'B'] }))).toEqual([
      'warning missing-keys en new',
    ]);
  });

  it('finds a dotted name inside a group only with brackets or flatJson', async () => {
    const en = { 'top.level': 'A', group: { 'a.b': 'B' } };
    const template = `{{ $t('top.level') }} {{ $t('group.a.b') }}`;
    expect(await findingsOf(app(template, en))).toContain('error missing-keys en group.a.b');
    expect(await findingsOf(app(template, en, {}, 'flatJson: true'))).toEqual([]);
    expect(await findingsOf(app(`{{ $t('top.level') }} {{ $t("group['a.b']") }}`, en))).toEqual([]);
  });

  it('reads a neighbouring package, whose components need no import to translate', async () => {
    const files = {
      'packages/ui/package.json': { name: 'ui' },
      'packages/ui/Card.vue': `<template>{{ $t('b') }}</template>`,
    };
    expect(await findingsOf(app(`{{ $t('a') }}`, messagesFor(['a', 'b']), files))).toEqual([]);
  });

  it('leaves the messages of Vuetify to it', async () => {
    const manifest = { 'package.json': { dependencies: { 'vue-i18n': '^11', vuetify: '^3' } } };
    expect(await findingsOf(app(`{{ $t('a') }}`, messagesFor(['a', '$vuetify.close']), manifest))).toEqual(
      [],
    );
  });
});

describe('arguments', () => {
  it.each([
    [
      '{name}',
      `<i18n-t keypath="a"><template #name>1</template></i18n-t>`,
      `<i18n-t keypath="a"><b /></i18n-t>`,
    ],
    ['{0} {1}', `<i18n-t keypath="a"><b /> <b /></i18n-t>`, `<i18n-t keypath="a"><b /></i18n-t>`],
    ['{n}', `<i18n-t keypath="a" :plural="2" />`, `<i18n-t keypath="a" />`],
    ['{name}', `<i18n path="a"><b place="name" /></i18n>`, `<i18n path="a" :places="{ nom: 1 }" />`],
    ['{name}', `<p v-t="{ path: 'a', args: { name } }" />`, `<p v-t="'a'" />`],
    ['{count} {name}', `{{ $tc('a', total, { name }) }}`, `{{ $tc('a', total, { nom }) }}`],
  ])('fills %j from %j, and not from %j', async (a, good, bad) => {
    expect(await findingsOf(app(good, { a }))).toEqual([]);
    expect(await findingsOf(app(bad, { a }))).toEqual(['error placeholder-mismatch en a']);
  });

  it('lets a translation print the count under another name that the call passes', async () => {
    const files = app(
      `{{ $t('a', 2, { named: { v: '2' } }) }}`,
      { a: 'one day | {n} days' },
      {
        'src/locales/de.json': { a: 'ein Tag | {v} Tage' },
        'src/locales/ja.json': { a: '{count}日' },
        'src/locales/fr.json': { a: 'un jour | des jours' },
      },
    );
    expect(await findingsOf(files)).toEqual(['error placeholder-mismatch fr a']);
  });
});

describe('plurals', () => {
  const ru = { 'src/locales/ru.json': { a: 'нет | {n} день | {n} дня | {n} дней' } };
  const check = (options: string) =>
    findingsOf(app(`{{ $t('a', 2) }}`, { a: '{n} day | {n} days' }, ru, options));

  it('warns of forms that the built-in rule never shows', async () => {
    expect(await check('pluralRules: { pl: rule }')).toEqual(['warning plural-forms ru a']);
  });

  it.each(['pluralRules: { ru: rule }', 'pluralizationRules: rules'])('trusts %j', async (options) => {
    expect(await check(options)).toEqual([]);
  });
});

describe('version 8', () => {
  it('accepts a bare @ and stray braces, and reads its own links and placeholders', async () => {
    const en = { a: 'Ask %{name} at me@example.com {', b: 'See @:(c), then', c: 'this' };
    expect(await findingsOf(app(`{{ $t('a', { name }) }} {{ $t('b') }}`, en, VERSION_8))).toEqual([]);
    expect(await findingsOf(app(`{{ $t('a') }} {{ $t('b') }}`, en, VERSION_8))).toEqual([
      'error placeholder-mismatch en a',
    ]);
  });
});

describe('fallbacks', () => {
  const check = (locale: string, options: string) =>
    findingsOf(
      app(
        `{{ $t('a') }}`,
        { a: 'One' },
        {
          'src/locales/de.json': { a: 'Eins' },
          'src/locales/de-DE.json': { a: 'Eins' },
          [`src/locales/${locale}.json`]: {},
        },
        options,
      ),
    );

  it.each([
    ['de-CH', ''],
    ['en-GB', `fallbackLocale: 'en'`],
    ['de_AT', `fallbackLocale: { de_AT: ['de-DE'], default: ['en'] }`],
    ['de_AT', `fallbackLocale: ['en', 'de']`],
  ])('lets %s take a message of its own language, given %j', async (locale, options) => {
    expect(await check(locale, options)).toEqual([]);
  });

  it.each(['fr', 'de_AT'])('reports that %s falls back on another language', async (locale) => {
    expect(await check(locale, `fallbackLocale: 'en'`)).toEqual([`error missing-keys ${locale} a`]);
  });

  it('reports what a base lacks once for its thin overlays, but again for a full translation', async () => {
    const files = app(
      `{{ $t('a') }} {{ $t('b') }}`,
      { a: 'One', b: 'Two' },
      {
        'src/locales/de.json': { a: 'Eins' },
        'src/locales/de-AT.json': {},
        'src/locales/de-CH.json': { a: 'Eis' },
      },
    );
    expect(await findingsOf(files)).toEqual(['error missing-keys de b', 'error missing-keys de-CH b']);
  });

  it('only warns of an empty message that the build removes', async () => {
    const files = app(`{{ $t('a') }}`, { a: 'One' }, { 'src/locales/de.json': { a: '' } });
    expect(await findingsOf(files)).toEqual(['error empty-translation de a']);
    expect(await findingsOf({ ...files, 'build/locales.js': 'removeEmptyValues(all)' })).toEqual([
      'warning empty-translation de a',
    ]);
  });
});

describe('Nuxt', () => {
  const files = {
    ...NUXT,
    'nuxt.config.ts': `export default defineNuxtConfig({ i18n: { defaultLocale: 'mx', langDir: 'texts', locales: [
      { code: 'mx', files: ['common.json', 'es.json', { path: 'es-MX.json' }] },
      { code: 'at', files: ['de-DE.json', 'de-AT.json'] }, { code: 'en', file: 'en.json' } ] } })`,
    'i18n/texts/common.json': { brand: 'Acme' },
    'i18n/texts/es.json': { a: 'Uno', b: 'Dos', c: 'Tres' },
    'i18n/texts/es-MX.json': { local: 'Aquí' },
    'i18n/texts/de-DE.json': { a: 'Eins', c: 'Drei' },
    'i18n/texts/de-AT.json': { b: 'Zwo' },
    'i18n/texts/en.json': { a: 'One', c: 'Three' },
    'app.vue': `<template><p v-for="id in ['a', 'b', 'c', 'local', 'brand']">{{ $t(id) }}</p></template>`,
  };

  it('takes the base file of the default locale for the source', async () => {
    expect((await doctor(files)).report.summary).toMatchObject({ sourceLocale: 'es', keys: 3 });
  });

  it.each<Files>([
    { 'i18n/locales/en.ts': `export default defineI18nLocale(async () => ({ a: 'One' }))` },
    { 'i18n/locales/en.js': `export default () => new Promise((resolve) => { resolve({ a: 'One' }) })` },
    { 'i18n/locales/en.js': `export default { a: ({ linked }) => linked('b'), b: 'Two' }` },
    { 'i18n/locales/en.yaml': 'a: One' },
    { 'i18n/locales/en/home.json': { a: 'One' }, 'i18n/locales/en/shop.json': {} },
  ])('reads the messages of %j', async (locales) => {
    const page = `<template>{{ $t('a') }} {{ $t('gone') }}</template>`;
    expect(await findingsOf({ ...NUXT, ...locales, 'app/app.vue': page })).toEqual([
      'error missing-keys en gone',
    ]);
  });

  it('reports a key that all files of a locale lack for the lowest', async () => {
    const findings = await findingsOf({ ...files, 'i18n/texts/de-DE.json': { a: 'Eins' } });
    expect(findings).toEqual(['error missing-keys de-DE c', 'error missing-keys en b']);
  });

  it('lays the files of a locale over each other', async () => {
    expect(await findingsOf(files)).toEqual(['error missing-keys en b']);
  });
});

describe('messages of a component', () => {
  const withComponent = (text: string) =>
    app(`{{ $t('a') }}`, { a: 'One' }, { 'src/locales/de.json': { a: 'Eins' }, 'src/Own.vue': text });

  it.each([
    `<i18n>{ "en": { "own": "Mine" }, "de": { "own": "Meins" } }</i18n>`,
    `<i18n lang="yaml" locale="en">\nown: Mine\n</i18n><i18n locale="de">{ "own": "Meins" }</i18n>`,
    `<i18n>{ "en": { "own": "Mine", "a": "Other" }, "de": { "own": "Meins" } }</i18n>`,
    `<i18n src="./own.json"></i18n>`,
    `<script>export default { i18n: { messages: { en: { own: 'Mine' }, de: { own: 'Meins' } } } }</script>`,
    `<script setup>const { t: $t } = useI18n({ messages: { en: { own: 'Mine' }, de: { own: 'Meins' } } })</script>`,
  ])('serve that component alone: %j', async (block) => {
    const files = withComponent(`<template>{{ $t('own') }} {{ $t('a') }}</template>${block}`);
    expect(await findingsOf(files)).toEqual([]);
    expect(await findingsOf({ ...files, 'src/Other.vue': `<template>{{ $t('own') }}</template>` })).toEqual([
      'error missing-keys en own',
    ]);
  });

  it.each([`<i18n src="./own.json" />`, `<i18n>{ "en-US": { "own": "Mine" } }</i18n>`])(
    'hide no other key: %j',
    async (block) => {
      const files = withComponent(`<template>{{ $t('own') }} {{ $t('gone') }}</template>${block}`);
      expect(
        await findingsOf({ ...files, 'src/own.json': { en: { own: 'Mine' }, de: { own: 'Meins' } } }),
      ).toEqual(['error missing-keys en gone']);
    },
  );

  it('serve every component if the block is global', async () => {
    const files = withComponent(`<i18n global>{ "en": { "own": "Mine" }, "de": { "own": "Meins" } }</i18n>`);
    expect(await findingsOf({ ...files, 'src/Other.vue': `<template>{{ $t('own') }}</template>` })).toEqual(
      [],
    );
  });

  it('are checked like those of files, at their own lines', async () => {
    const block = `<i18n>\n{ "en": { "own": "Hi {name}" },\n  "de": { "own": "Hallo {nom}" } }\n</i18n>`;
    const { report } = await doctor(
      withComponent(`<template>{{ $t('own', { name }) }}</template>\n${block}`),
    );
    expect(report.findings).toMatchObject([
      { rule: 'placeholder-mismatch', key: 'src/Own.vue:own', file: 'src/Own.vue', line: 4 },
    ]);
  });
});
