import { describe, expect, it } from 'vitest';
import { doctor, type Files, findingsOf } from '../testing/projects.ts';

const EN = { a: 'One', b: 'Two' };
const DE = { a: 'Eins' };

describe('Nuxt', () => {
  const nuxt = (config: string, files: Files): Files => ({
    'package.json': { dependencies: { nuxt: '^4', '@nuxtjs/i18n': '^10' } },
    'nuxt.config.ts': `import { locales } from './config/languages';\nexport default defineNuxtConfig({ ${config} })`,
    'app.vue': `<template>{{ $t('a') }} {{ $t('b') }}</template>`,
    ...files,
  });
  const LOCALES = `[{ code: 'en', file: 'english.json' }, { code: 'de', file: { path: 'german.json' } }]`;
  const filesIn = (folder: string) => ({ [`${folder}/english.json`]: EN, [`${folder}/german.json`]: DE });

  it.each<[string, Files]>([
    [`i18n: { locales: ${LOCALES} }`, filesIn('i18n/locales')],
    [`i18n: { langDir: '../texts/', locales: ${LOCALES} }`, filesIn('texts')],
    [
      `srcDir: 'src', modules: [['@nuxtjs/i18n', { langDir: '~/texts', locales: ${LOCALES} }]]`,
      filesIn('src/texts'),
    ],
    [
      `i18n: { locales }`,
      { ...filesIn('i18n/locales'), 'config/languages.ts': `export const locales = ${LOCALES}` },
    ],
    [
      `i18n: { locales: [{ code: 'en', file: 'en.ts' }, { code: 'de', file: 'de.yaml' }] }`,
      { 'i18n/locales/en.ts': `export default ${JSON.stringify(EN)}`, 'i18n/locales/de.yaml': 'a: Eins' },
    ],
    [
      `i18n: { langDir: 'texts', locales: [{ code: 'en', file: 'en.json' }, { code: 'de', file: 'de.json' }] }`,
      {
        'texts/en.json': EN,
        'texts/de.json': DE,
        'data/lang/en.json': { a: 'Else' },
        'data/lang/fr.json': {},
      },
    ],
  ])('checks the files that %j names', async (config, files) => {
    expect(await findingsOf(nuxt(config, files))).toEqual(['error missing-keys de b']);
  });

  it('merges the files of a layer with those of the app', async () => {
    const config = `i18n: { locales: [{ code: 'en', file: 'en.json' }, { code: 'de', file: 'de.json' }] }`;
    const files = nuxt(config, {
      'i18n/locales/en.json': { a: 'Our one' },
      'i18n/locales/de.json': {},
      'layers/shop/nuxt.config.ts': `export default defineNuxtConfig({ ${config} })`,
      'layers/shop/i18n/locales/en.json': EN,
      'layers/shop/i18n/locales/de.json': DE,
    });
    expect(await findingsOf(files)).toEqual(['error missing-keys de b']);
  });

  it('accepts a key in any file of its locale, and any key beside a file that is fetched', async () => {
    const config = `i18n: { locales: [{ code: 'en', files: ['en/a.json', 'en/b.json', 'cms.ts'] }, { code: 'de', files: ['de/a.json', 'de/b.json', 'cms.ts'] }] }`;
    const files = nuxt(config, {
      'i18n/locales/en/a.json': EN,
      'i18n/locales/en/b.json': {},
      'i18n/locales/de/a.json': DE,
      'i18n/locales/de/b.json': { b: 'Zwei' },
      'i18n/locales/cms.ts': 'export default defineI18nLocale((locale) => $fetch(locale))',
      'pages/news.vue': `<template>{{ $t('headline') }}</template>`,
    });
    expect(await findingsOf(files)).toEqual([]);
  });

  it('pairs the several files of each locale', async () => {
    const config = `i18n: { locales: [{ code: 'en', files: ['home.json', 'shop.json'] }, { code: 'de', files: ['start.json', 'laden.json'] }] }`;
    const files = {
      'i18n/locales/home.json': { a: 'One' },
      'i18n/locales/shop.json': { b: 'Two' },
      'i18n/locales/start.json': DE,
      'i18n/locales/laden.json': {},
    };
    expect(await findingsOf(nuxt(config, files))).toEqual(['error missing-keys de shop:b']);
  });
});

describe('inlang', () => {
  const paraglide = (pathPattern: unknown, files: Files): Files => ({
    'package.json': { devDependencies: { '@inlang/paraglide-js': '^2' } },
    'project.inlang/settings.json': {
      baseLocale: 'en',
      locales: ['en', 'de'],
      'plugin.inlang.messageFormat': { pathPattern },
    },
    'src/code.ts': `import { m } from './paraglide/messages.js'; m.a(); m.b()`,
    ...files,
  });

  it.each(['./texts/ui{locale}.json', ['./texts/ui{languageTag}.json']])(
    'checks the files of %j',
    async (pattern) => {
      const files = paraglide(pattern, {
        'texts/uien.json': EN,
        'texts/uide.json': DE,
        'locales/en.json': { a: 'Else' },
      });
      expect(await findingsOf(files)).toEqual(['error missing-keys de b']);
    },
  );

  it('merges the files of several patterns, wherever a locale keeps a message', async () => {
    const files = paraglide(['./base/{locale}.json', './brand/{locale}.json'], {
      'base/en.json': EN,
      'base/de.json': DE,
      'brand/en.json': { a: 'Our one' },
    });
    expect(await findingsOf(files)).toEqual(['error missing-keys de b']);
    expect((await doctor(files)).report.summary.keys).toBe(2);
    expect(await findingsOf({ ...files, 'brand/de.json': { b: 'Zwei' } })).toEqual([]);
  });
});
