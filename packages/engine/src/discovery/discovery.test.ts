import { expect, it } from 'vitest';
import { detectProject } from '../index.ts';
import {
  doctor,
  type Files,
  findingsOf,
  I18NEXT,
  NEXT_INTL,
  nextIntlComponent,
  sourceOf,
} from '../testing/projects.ts';

const filesAt = (...paths: string[]): Files => Object.fromEntries(paths.map((path) => [path, { a: 'A' }]));
const detect = (files: Files) => detectProject(sourceOf(files));

it.each([
  ['messages', ['messages/en.json', 'messages/de.json']],
  [
    'public/locales',
    ['public/locales/en/common.json', 'public/locales/de/common.json', 'public/locales/en/it.json'],
  ],
  ['src/i18n', ['src/i18n/app.en.json', 'src/i18n/app.de.json']],
  [
    'locales',
    ['locales/cart/en.json', 'locales/cart/de.json', 'locales/home/en.json', 'locales/home/de.json'],
  ],
  ['src/text', ['src/text/en.json', 'src/text/de.json', 'src/api/new.json', 'src/bin/map.json']],
  ['src', ['src/cart/locales/en.json', 'src/cart/locales/de.json', 'src/home/locales/en.json']],
  [
    'intl/messages',
    [
      'intl/messages/en.json',
      'intl/messages/de.json',
      'intl/country/en.json',
      'intl/country/fr.json',
      'intl/country/it.json',
    ],
  ],
])('finds %s, and finds the same again when that is configured', async (localesPath, paths) => {
  const source = sourceOf({ ...I18NEXT, ...filesAt(...paths) });
  const detected = await detectProject(source);
  expect(detected).toEqual({ library: 'i18next', sourceLocale: 'en', locales: ['en', 'de'], localesPath });
  expect(await detectProject(source, { localesPath: `./${localesPath}/` })).toEqual(detected);
});

it('keeps locale names as spelled, and leaves out the files beside them', async () => {
  const names = ['en-US', 'cz', 'es-419', 'fil', 'kab-KAB', 'pt_br', 'zh_Hans'];
  const paths = [...names, 'percentages', 'index', 'all'].map((name) => `locales/${name}.json`);
  expect(await detect(filesAt(...paths))).toMatchObject({ sourceLocale: 'en-US', locales: names });
});

it('takes a configured pattern, whatever its locales are called', async () => {
  const source = sourceOf(filesAt('text/main-source.json', 'text/main-pirate.json'));
  const config = { localesPath: 'text/{namespace}-{locale}.json', sourceLanguage: 'source' };
  expect(await detectProject(source, config)).toMatchObject({ locales: ['source', 'pirate'] });
});

it('takes the fullest locale as the source when there is no English', async () => {
  expect(await detect({ 'locales/de.json': {}, 'locales/fr.json': { a: 'A' } })).toMatchObject({
    sourceLocale: 'fr',
  });
});

it('prefers the files whose keys the code uses', async () => {
  const files = {
    ...NEXT_INTL,
    'locales/en.json': { DE: 'Germany' },
    'copy/en.json': { hello: 'Hi' },
    'a.tsx': nextIntlComponent(`t('hello')`),
  };
  expect(await detect(files)).toMatchObject({ localesPath: 'copy' });
});

it('finds an app inside a larger repository, and its library by its imports', async () => {
  const files = {
    'web/package.json': { name: 'web' },
    'web/a.tsx': nextIntlComponent(''),
    ...filesAt('web/messages/en.json'),
  };
  expect(await detect(files)).toMatchObject({ library: 'next-intl', localesPath: 'web/messages' });
});

it('is not misled by the fixtures, examples and tools of a workspace', async () => {
  const files = {
    ...NEXT_INTL,
    ...filesAt('messages/en.json', 'examples/a/messages/en.json', 'examples/a/messages/de.json'),
    ...filesAt('packages/tool/fixtures/locales/en.json', 'packages/tool/fixtures/locales/fr.json'),
    'app/page.tsx': nextIntlComponent(`t('a');`),
    'examples/a/package.json': NEXT_INTL['package.json']!,
    'examples/a/page.tsx': nextIntlComponent(`t('elsewhere');`),
    'packages/tool/package.json': { name: 'tool', devDependencies: { i18next: '^25', 'use-intl': '^4' } },
    'packages/tool/cli.ts': `const title = 'Usage of the tool';`,
  };
  expect(await detect(files)).toMatchObject({ library: 'next-intl', locales: ['en'] });
  expect(await findingsOf(files)).toEqual([]);
});

it('scans the packages that share the locale files', async () => {
  const files = {
    'packages/text/package.json': { name: '@acme/text' },
    'packages/text/locales/en.json': { a: 'A', old: 'Old' },
    'apps/web/package.json': { name: 'web', dependencies: { '@acme/text': '*', 'next-intl': '^4' } },
    'apps/web/page.tsx': nextIntlComponent(`t('a');`),
  };
  expect(await findingsOf(files)).toEqual(['warning orphan-keys en old']);
});

it('honours include and exclude', async () => {
  const page = nextIntlComponent('<p>Some text</p>');
  const files = {
    ...NEXT_INTL,
    'messages/en.json': {},
    'src/a.tsx': page,
    'src/admin/b.tsx': page,
    'lab/c.tsx': page,
  };
  const { report } = await doctor(files, {
    config: { include: ['./src/**/*.{ts,tsx}'], exclude: ['**/admin/**'] },
  });
  expect(report.findings.map(({ file }) => file)).toEqual(['src/a.tsx']);
});

it('reads a leading ./ in a pattern that makes an exception', async () => {
  const page = nextIntlComponent('<p>Some text</p>');
  const files = { ...NEXT_INTL, 'messages/en.json': {}, 'src/a.tsx': page, 'src/b.tsx': page };
  const { report } = await doctor(files, { config: { exclude: ['./src/*.tsx', '!./src/a.tsx'] } });
  expect(report.findings.map(({ file }) => file)).toEqual(['src/a.tsx']);
});

it.each([
  [{}, {}, 'no-locale-files', 'localesPath'],
  [filesAt('locales/en.json'), { localesPath: 'lang' }, 'no-locale-files', '"lang"'],
  [filesAt('locales/en.json'), { sourceLanguage: 'fr' }, 'source-locale-not-found', 'one of en'],
])('refuses to score what it cannot find (%#)', async (files, config, code, words) => {
  await expect(doctor(files, { config })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});
