import { describe, expect, it } from 'vitest';
import { doctor, type Files, findingsOf } from '../../testing/projects.ts';

const VUE = { 'package.json': { name: 'app', dependencies: { 'vue-i18n': '^11' } } };
const MESSAGES = {
  en: { hi: 'Hi {name}', title: 'Your shopping cart', old: 'Old' },
  de: { hi: 'Hallo {nom}', old: 'Alt' },
};
const LITERAL = JSON.stringify(MESSAGES);
const TEMPLATE = `<template>{{ $t('hi', { name }) }} {{ $t('title') }} {{ $t('gone') }}</template>\n`;
const FAULTS = [
  'error missing-keys de title',
  'error missing-keys en gone',
  'error placeholder-mismatch de hi',
  'warning orphan-keys en old',
];

describe('an app without locale files', () => {
  it.each<Files>([
    { 'src/App.vue': `${TEMPLATE}<i18n>${LITERAL}</i18n>` },
    { 'src/App.vue': `${TEMPLATE}<i18n src="./texts.json" />`, 'src/texts.json': MESSAGES },
    {
      'src/App.vue': `${TEMPLATE}<i18n>\nen: ${JSON.stringify(MESSAGES.en)}\nde: ${JSON.stringify(MESSAGES.de)}\n</i18n>`,
    },
    { 'src/App.vue': `${TEMPLATE}<script>export default { i18n: { messages: ${LITERAL} } }</script>` },
    {
      'src/App.vue': `${TEMPLATE}<script setup lang="ts">const { t: $t } = useI18n({ messages: ${LITERAL} })</script>`,
    },
    {
      'src/main.ts': `const messages = ${LITERAL}; createApp(App).use(createI18n({ locale: 'en', messages }))`,
    },
    {
      'src/main.js': `import messages from './texts.json'; new VueI18n({ messages })`,
      'src/texts.json': MESSAGES,
    },
    {
      'src/main.ts': `export function start() { const messages = ${LITERAL}; return createI18n({ messages }) }`,
    },
    { 'i18n/i18n.config.ts': `export default defineI18nConfig(() => ({ messages: ${LITERAL} }))` },
  ])('is checked by the messages of %j', async (files) => {
    const project = { ...VUE, 'src/App.vue': TEMPLATE, ...files };
    expect(await findingsOf(project)).toEqual(FAULTS);
    expect((await doctor(project, { skipCode: true })).report.summary).toMatchObject({ keys: 3, locales: 2 });
  });

  it('is checked by the resources of i18next, at their own lines', async () => {
    const { report } = await doctor({
      'package.json': { dependencies: { i18next: '^25' } },
      'src/i18n.ts': `import i18n from 'i18next';
        const resources = {
          en: { translation: { title: 'Welcome to the shop', hi: 'Hi {{name}}' } },
          de: { translation: {
            hi: 'Hallo {{nom}}' } } };
        i18n.use(plugin).init({ resources, fallbackLng: 'en' });
        i18n.t('title'); i18n.t('hi', { name }); i18n.t('gone');`,
    });
    expect(report.findings).toMatchObject([
      { rule: 'missing-keys', key: 'title', locale: 'de', file: 'src/i18n.ts', line: 4 },
      { rule: 'placeholder-mismatch', key: 'hi', line: 5 },
      { rule: 'missing-keys', key: 'gone', line: 7 },
    ]);
  });

  it('is checked by what svelte-i18n is given', async () => {
    const files = {
      'package.json': { dependencies: { 'svelte-i18n': '^4' } },
      'src/i18n.js': `import { addMessages } from 'svelte-i18n';
        addMessages('en', ${JSON.stringify(MESSAGES.en)}); addMessages('de', ${JSON.stringify(MESSAGES.de)});`,
      'src/App.svelte': `<script>import { _ } from 'svelte-i18n'</script>{$_('hi', { values: { name } })} {$_('title')} {$_('gone')}`,
    };
    expect(await findingsOf(files)).toEqual(FAULTS);
  });

  it('is refused if its resources are only a part of what a backend has', async () => {
    const files = {
      'package.json': { dependencies: { i18next: '^25' } },
      'i18n.js': `i18n.init({ partialBundledLanguages: true, resources: { en: { translation: { a: 'One' } } } })`,
    };
    await expect(doctor(files)).rejects.toMatchObject({ code: 'no-locale-files' });
  });

  it('may have its library declared at the top of the workspace', async () => {
    const files = {
      ...VUE,
      'web/package.json': { name: 'web' },
      'web/App.vue': `${TEMPLATE}<i18n>${LITERAL}</i18n>`,
    };
    expect(await findingsOf(files)).toEqual(FAULTS);
  });

  it('keeps the apps of a workspace apart', async () => {
    const appWith = (name: string) => ({
      [`${name}/package.json`]: { ...VUE['package.json'], name },
      [`${name}/main.js`]: `createI18n({ messages: { en: { ${name}: 'Text' } } }).global.t('shop')`,
    });
    const files = { ...appWith('shop'), ...appWith('admin') };
    const expected = ['error missing-keys en shop', 'warning orphan-keys en admin'];
    expect(await findingsOf(files)).toEqual(expected);
    expect(await findingsOf({ ...files, 'shop/locales/en.json': { shop: 'Text' } })).toEqual(expected);
  });

  it('calls no key missing in a locale that only running would tell', async () => {
    const setup = `createI18n({ messages: { en: { a: 'One' }, de: await load('de') } }).global.t('a')`;
    expect(await findingsOf({ ...VUE, 'main.js': setup })).toEqual([]);
  });

  it.each([`createI18n({ messages: {} })`, `createI18n({ messages: load() })`, `createI18n({ messages: {`])(
    'is refused if its code has no messages either: %j',
    async (setup) => {
      const files = { ...VUE, 'main.js': setup, 'App.vue': `<template><i18n path="a" /></template>` };
      await expect(doctor(files)).rejects.toMatchObject({ code: 'no-locale-files' });
    },
  );
});

it('takes a default locale in the setup for the source of the locale files', async () => {
  const setup = `createI18n({ locale: 'en', messages: { en: ${JSON.stringify(MESSAGES.en)} } })`;
  const files = { ...VUE, 'src/App.vue': TEMPLATE, 'src/main.ts': setup, 'src/locales/de.json': MESSAGES.de };
  expect(await findingsOf(files)).toEqual(FAULTS);
});

describe('components', () => {
  const SHARED = { en: { yes: 'Yes', no: 'No' }, de: { yes: 'Ja', no: 'Nein' } };

  it.each([
    `<i18n src="@/shared.json" />`,
    `<script>import sharedMessages from './shared.json'; export default { i18n: { sharedMessages } }</script>`,
  ])('share a file, whose keys any of them may use: %j', async (block) => {
    const own = `<i18n>{ "en": { "own": "Mine" }, "de": { "own": "Meins" } }</i18n>`;
    const files = {
      ...VUE,
      'src/shared.json': SHARED,
      'src/A.vue': `<template>{{ $t('yes') }} {{ $t('own') }}</template>${block}${own}`,
      'src/B.vue': `<template>{{ $t('no') }}</template>${block}`,
    };
    expect(await findingsOf(files)).toEqual([]);
    expect(await findingsOf({ ...files, 'src/B.vue': `<template />${block}` })).toEqual([
      'warning orphan-keys en src/shared.json:no',
    ]);
  });

  it.each<Files>([
    { 'src/mixin.js': `export default Vue.extend({ i18n: { messages: ${JSON.stringify(SHARED)} } })` },
    {
      'src/B.vue': `<script setup>useI18n({ useScope: 'global', messages: ${JSON.stringify(SHARED)} })</script>`,
    },
    {
      'src/B.vue': `<i18n>${JSON.stringify(SHARED)}</i18n>`,
      'vite.config.ts': `export default { plugins: [VueI18nPlugin({ globalSFCScope: true })] }`,
    },
  ])('see the messages of %j', async (files) => {
    const user = `<template>{{ $t('yes') }} {{ $t('no') }}</template>`;
    expect(await findingsOf({ ...VUE, 'src/A.vue': user, ...files })).toEqual([]);
  });

  it('report a block that does not parse, and nothing that follows from it', async () => {
    const { report } = await doctor({
      ...VUE,
      'A.vue': `${TEMPLATE}<i18n>\n{ "en": { "a": "A" "b": "B" } }\n</i18n>`,
    });
    expect(report.findings).toMatchObject([{ rule: 'file-syntax', file: 'A.vue', line: 3 }]);
  });
});
