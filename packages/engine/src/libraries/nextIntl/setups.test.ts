import { expect, it } from 'vitest';
import { type Files, findingsOf, NEXT_INTL, nextIntlComponent } from '../../testing/projects.ts';

const check = (code: string, files: Files) =>
  findingsOf({ ...NEXT_INTL, 'src/Page.tsx': nextIntlComponent(code), ...files });
const request = (config: string) => ({
  'src/i18n/request.ts': `import { getRequestConfig } from 'next-intl/server';
    export default getRequestConfig(async ({ locale }) => (${config}));`,
});
const SPLIT = { 'messages/en/user-profile.json': { a: 'A' }, 'messages/en/base.json': { Base: { b: 'B' } } };

it('finds split messages where the request configuration mounts them', async () => {
  const load = (name: string) => `(await import(\`../../messages/\${locale}/${name}.json\`)).default`;
  const config = request(`{ messages: { Me: ${load('user-profile')}, ...${load('base')} } }`);
  expect(await check(`t('Me.a'); t('Base.b'); t('Me.b');`, { ...SPLIT, ...config })).toEqual([
    'error missing-keys en Me.b',
  ]);
});

it('finds split messages where a module assembles them', async () => {
  const index = `import me from '../messages/en/user-profile.json'; import base from '../messages/en/base.json';
    export const all = { Shop: { ...base, me } };`;
  expect(await check(`t('Shop.me.a'); t('Shop.Base.b');`, { ...SPLIT, 'src/all.ts': index })).toEqual([]);
});

it('counts default values and tags as passed', async () => {
  const files = { 'messages/en.json': { a: '<b>{app}</b> {n}' } };
  const config = request(`{ defaultTranslationValues: { app: 'Acme', b: (chunks) => chunks } }`);
  expect(await check(`t.rich('a', { n: 1 });`, { ...files, ...config })).toEqual([]);
  expect(await check(`t.rich('a', {});`, { ...files, ...config })).toEqual([
    'error placeholder-mismatch en a',
  ]);
});

it('lets a regional locale lack keys only if the app merges messages', async () => {
  const files = { 'messages/en.json': { a: 'A' }, 'messages/en-GB.json': {}, 'messages/de.json': {} };
  expect(await check(`t('a');`, files)).toEqual(['error missing-keys de a', 'error missing-keys en-GB a']);
  expect(await check(`t('a');`, { ...files, ...request('{ messages: deepmerge(base, own) }') })).toEqual([
    'error missing-keys de a',
  ]);
});

it('has no errors in a locale that the routing leaves out', async () => {
  const routing = `import { defineRouting } from 'next-intl/routing'; defineRouting({ locales: ['en', 'de'] });`;
  const files = {
    'messages/en.json': { a: 'A' },
    'messages/de.json': {},
    'messages/fr.json': {},
    'src/routing.ts': routing,
  };
  expect(await check(`t('a');`, files)).toEqual(['error missing-keys de a', 'warning missing-keys fr a']);
});

it('only warns of a JSON sample that production shows unparsed', async () => {
  const files = { 'messages/en.json': { a: '{"model": "small"}' } };
  expect(await check(`t('a');`, files)).toEqual(['warning message-syntax en a']);
  expect(await check(`t('a', { n: 1 });`, files)).toEqual(['error message-syntax en a']);
});

it("follows the SDK's translators, which take the locale first", async () => {
  const files = {
    'package.json': { dependencies: { '@localens/sdk': '1' } },
    'messages/en.json': { home: { a: 'A', b: 'B', c: 'C', d: 'D', unused: 'E' } },
    'src/page.ts': `import { createI18n, getTranslations } from '@localens/sdk/next';
      import { createServerI18n } from '@localens/sdk/server';
      export async function page(locale) {
        (await getTranslations(locale, 'home'))('a');
        (await getTranslations('en'))('home.b');
        (await createI18n({}).getTranslations(locale, 'home'))('c');
        const t = await createServerI18n({}).getTranslator(locale, 'home');
        return t('d') + t('absent');
      }`,
  };
  expect(await findingsOf(files)).toEqual([
    'error missing-keys en home.absent',
    'warning orphan-keys en home.unused',
  ]);
});

it('leaves an app that uses the SDK with i18next to i18next', async () => {
  const files = {
    'package.json': { dependencies: { '@localens/sdk': '1', i18next: '25' } },
    'locales/en.json': { hi: 'Hi {{name}}' },
    'src/hi.ts': "import i18next from 'i18next'; i18next.t('hi', { name: 'A' });",
  };
  expect(await findingsOf(files)).toEqual([]);
});
