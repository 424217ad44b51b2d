import { describe, expect, it } from 'vitest';
import { doctor, type Files, findingsOf, messagesFor, NEXT_INTL } from '../../testing/projects.ts';

const IMPORTS = `import { createTranslator, useExtracted, useMessages, useTranslations } from 'next-intl';
import { getTranslations } from 'next-intl/server';\n`;

function check(code: string, keys: string[], more: Files = {}) {
  return findingsOf({
    ...NEXT_INTL,
    'messages/en.json': messagesFor(keys),
    'app/page.tsx': IMPORTS + code,
    ...more,
  });
}

describe('a translator with a namespace', () => {
  it.each([
    `const t = useTranslations('Home');`,
    `const t = await getTranslations('Home');`,
    `const t = await getTranslations({ locale, namespace: 'Home' });`,
    `const t = createTranslator({ locale, messages, namespace: 'Home' });`,
    `const [data, t] = await Promise.all([load(), getTranslations('Home')]);`,
    `const NAME = 'Home' as const; const t = useTranslations(NAME);`,
    `const { useTranslations: use } = require('next-intl'); const t = use('Home');`,
  ])('resolves keys after %s', async (setup) => {
    expect(await check(`${setup} t('title'); t('gone');`, ['Home.title', 'title'])).toEqual([
      'error missing-keys en Home.gone',
      'warning orphan-keys en title',
    ]);
  });

  it('belongs to its own scope', async () => {
    const code = `
      function A() { const t = useTranslations('A'); return [1].map((t) => t * 2) && t('x'); }
      function B() { const t = useTranslations('B'); { const t = (s) => s; t('shadowed'); } return t('x'); }`;
    expect(await check(code, ['A.x'])).toEqual(['error missing-keys en B.x']);
  });

  it('reaches the key in every namespace when the namespace is dynamic', async () => {
    const code = 'export default function P({ slug }) { return useTranslations(`pages.${slug}`)("title"); }';
    expect(await check(code, ['pages.a.title', 'pages.b.title', 'pages.a.lead'])).toEqual([
      'warning orphan-keys en pages.a.lead',
    ]);
  });
});

it('follows rich, markup, raw and has', async () => {
  const code = `const t = useTranslations();
    t.rich('a', {}); t.markup('b', {}); t.raw('group'); t.has('d'); t.rich('gone', {});`;
  expect(await check(code, ['a', 'b', 'group.one', 'group.two', 'd'])).toEqual([
    'error missing-keys en gone',
  ]);
});

it('accepts an absent key that the code first asks about', async () => {
  expect(await check(`const t = useTranslations(); t('a'); if (t.has('extra')) t('extra');`, ['a'])).toEqual(
    [],
  );
});

it('reports a group that is used as a message', async () => {
  expect(await check(`const t = useTranslations(); t('nav'); t('nav.home');`, ['nav.home'])).toEqual([
    'error missing-keys en nav',
  ]);
});

it('counts what is read from useMessages, but not the whole tree handed to a provider', async () => {
  const code = `const messages = useMessages(); useTranslations()('a');
    Object.keys(messages.Faq.items); export default <Provider messages={messages} />;`;
  expect(await check(code, ['a', 'Faq.items.one', 'Faq.title'])).toEqual([
    'warning orphan-keys en Faq.title',
  ]);
});

it('counts what is read from an imported locale file', async () => {
  const code = `import en from '../messages/en.json'; useTranslations()('a'); document.title = en.meta.title;`;
  expect(await check(code, ['a', 'meta.title', 'meta.old'])).toEqual(['warning orphan-keys en meta.old']);
});

it('calls no key an orphan where the build derives keys from messages', async () => {
  expect(await check(`const t = useExtracted(); t('Hello there');`, ['x7Qa1b'])).toEqual([]);
});

it('leaves alone a translator whose messages are written in the code', async () => {
  const code = `useTranslations()('a'); createTranslator({ locale: 'en', messages: { own: 'Own' } })('own');`;
  expect(await check(code, ['a'])).toEqual([]);
});

it.each([`useTranslations('cart')('total')`, `useTranslations()('total')`])(
  'finds a key in a split file for %s',
  async (call) => {
    const files = {
      'messages/en/cart.json': { total: 'Total' },
      'messages/en/nav.json': { old: 'Old' },
      'app/page.tsx': IMPORTS + call,
    };
    expect(await findingsOf({ ...NEXT_INTL, ...files })).toEqual(['warning orphan-keys en nav:old']);
  },
);

it('reports a stray flat key, but not a file that is flat throughout', async () => {
  const code = `const t = useTranslations('a'); t('b'); t('c');`;
  const stray = { 'messages/de.json': { a: { b: 'Be' }, 'a.c': 'Ce' } };
  expect(await check(code, ['a.b', 'a.c'], stray)).toEqual(['error missing-keys de a.c']);
  expect(await check(code, ['a.b', 'a.c'], { 'messages/de.json': { 'a.b': 'Be', 'a.c': 'Ce' } })).toEqual([]);
});

it('takes the source locale from the routing', async () => {
  const { report } = await doctor({
    ...NEXT_INTL,
    'messages/en.json': {},
    'messages/de.json': {},
    'i18n/routing.ts': `import { defineRouting } from 'next-intl/routing';
      export const routing = defineRouting({ locales: ['en', 'de'], defaultLocale: 'de' });`,
  });
  expect(report.languages.map(({ locale }) => locale)).toEqual(['de', 'en']);
});
