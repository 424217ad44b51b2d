import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createIcuSyntax } from '../syntaxes/icu.ts';
import { doctor, type Files, I18NEXT, i18nextComponent, sourceOf } from '../testing/projects.ts';
import { isDatePattern } from './isDatePattern.ts';
import { wordingOfMessage } from './plainWording.ts';
import { studyProject } from './studyProject.ts';

const study = (files: Files, folder?: string) => studyProject(sourceOf(files), { folder });
const manifest = (name: string, ...packages: string[]) => ({
  name,
  dependencies: Object.fromEntries(packages.map((id) => [id, '*'])),
});
const countsOf = ({ patterns }: { patterns: { kind: string; count: number }[] }) =>
  Object.fromEntries(patterns.map(({ kind, count }) => [kind, count]));

const SHOP: Files = {
  'package.json': manifest('shop', 'next', 'next-intl'),
  'messages/en.json': {
    cart: {
      title: 'Your basket',
      pay: 'Pay {total, number, ::currency/EUR}',
      items: '{count, plural, one {# voucher} other {# vouchers}}',
    },
    help: { due: 'Run <code>sync now</code> by <b>{day, date}</b>', broken: 'Hello {name', gap: '{a} {b}' },
  },
  'messages/de.json': {
    cart: { title: 'Ihr Warenkorb', pay: '', items: '{count, plural, other {# Gutscheine}}' },
  },
  'app/Cart.tsx': `import { useTranslations } from 'next-intl';
export function Cart({ total, user }) {
  const t = useTranslations('cart');
  return <main>
    <h1>{t('title')}</h1>
    <button>{t('pay', { total })}</button>
    <button>Redeem gift card</button>
    <p>{\`Welcome back, \${user}\`}</p>
  </main>;
}`,
};

describe('the stack', () => {
  it('names what an app is built with, and how its messages are written', async () => {
    const { stack } = await study(SHOP);
    expect(stack).toMatchObject({
      frameworks: ['Next.js', 'React'],
      libraries: ['next-intl'],
      syntaxes: ['ICU'],
      formats: ['JSON'],
      sourceLocale: 'en',
      locales: ['en', 'de'],
      namespaces: [
        { name: 'cart', keys: 3 },
        { name: 'help', keys: 3 },
      ],
      keys: 6,
      hardcodedTexts: 2,
    });
    expect(countsOf(stack)).toEqual({ placeholder: 1, plural: 1, number: 1, date: 1, tag: 1 });
    expect(stack.patterns[1]?.example).toEqual({
      key: 'cart.items',
      text: '{count, plural, one {# voucher} other {# vouchers}}',
    });
  });

  it.each([
    [['expo', 'i18next'], ['Expo', 'React Native', 'React'], 'i18next'],
    [['nuxt', '@nuxtjs/i18n'], ['Nuxt', 'Vue'], 'Vue I18n'],
    [['@angular/core', '@ngx-translate/core'], ['Angular'], 'ngx-translate'],
    [['@sveltejs/kit', 'svelte-i18n'], ['SvelteKit', 'Svelte'], 'svelte-i18n'],
  ])('knows %j', async (packages, frameworks, library) => {
    const { stack } = await study({
      'package.json': manifest('app', ...packages),
      'locales/en.json': { save: 'Save' },
      'locales/de.json': { save: 'Speichern' },
    });
    expect(stack).toMatchObject({ frameworks, libraries: [library] });
  });

  it('knows Flutter', async () => {
    const { stack } = await study({
      'pubspec.yaml': 'name: trails\ndependencies:\n  flutter:\n    sdk: flutter\n',
      'lib/l10n/app_en.arb': { save: 'Save' },
    });
    expect(stack).toMatchObject({ frameworks: ['Flutter'], formats: ['ARB'], syntaxes: ['ICU'] });
  });

  it('counts the keys of a plural once, and takes files for namespaces', async () => {
    const { stack } = await study({
      ...I18NEXT,
      'locales/en/cart.json': { item_one: 'One item', item_other: '{{count}} items', day: 'MMM d, yyyy' },
      'locales/en/help.json': { more: 'See $t(cart:day)' },
      'src/Page.tsx': i18nextComponent(`return <p>{t('cart:item', { count: 2 })}</p>;`),
    });
    expect(countsOf(stack)).toEqual({ placeholder: 1, 'plural-keys': 1, 'date-pattern': 1, reference: 1 });
    expect(stack.namespaces.map(({ name }) => name)).toEqual(['cart', 'help']);
  });

  it('covers each app of a workspace, and not its documentation', async () => {
    const { stack, documents } = await study(
      {
        'package.json': manifest('root'),
        'docs/package.json': manifest('docs', 'astro'),
        'apps/web/package.json': manifest('web', 'next', 'next-intl'),
        'apps/web/messages/en.json': { a: 'Basket', b: 'Voucher' },
        'apps/web/messages/de.json': { a: 'Korb', b: 'Gutschein' },
        'apps/admin/package.json': manifest('admin', 'vue', 'vue-i18n'),
        'apps/admin/locales/en.yml': 'orders: one order | {n} orders',
      },
      'product',
    );
    expect(stack.frameworks).toEqual(['Next.js', 'React', 'Vue']);
    expect(stack.formats).toEqual(['JSON', 'YAML']);
    expect(stack.apps.map(({ path }) => path)).toEqual(['product/apps/web', 'product/apps/admin']);
    expect(countsOf(stack)['plural-pipes']).toBe(1);
    expect(documents.map(({ source }) => source)).toEqual([
      'product/apps/web/messages/en.json',
      'product/apps/admin/locales/en.yml',
    ]);
  });
});

describe('the documents', () => {
  it('hold plain wording with its role, its use and its translations', async () => {
    expect((await study(SHOP)).documents).toEqual([
      {
        source: 'messages/en.json',
        blocks: [
          {
            role: 'heading',
            text: 'Your basket',
            source: 'app/Cart.tsx',
            translations: { de: 'Ihr Warenkorb' },
          },
          { role: 'action', text: 'Pay \uFFFC', source: 'app/Cart.tsx' },
          { role: 'message', text: '\uFFFC vouchers', translations: { de: '\uFFFC Gutscheine' } },
          { role: 'message', text: 'Run \uFFFC by \uFFFC' },
        ],
      },
      {
        source: 'app/Cart.tsx',
        blocks: [
          { role: 'action', text: 'Redeem gift card' },
          { role: 'message', text: 'Welcome back, \uFFFC' },
        ],
      },
    ]);
  });

  it('keep a name that a translator kept, and no copy that pads a locale', async () => {
    const en = { name: 'Passkey', save: 'Save', hint: 'Sign in with your new passkey' };
    const { documents } = await study({
      ...I18NEXT,
      'locales/en.json': en,
      'locales/de.json': { name: 'Passkey', save: 'Speichern', hint: 'Mit dem neuen Passkey anmelden' },
      'locales/fr.json': { ...en, save: 'Enregistrer' },
    });
    expect(documents[0]?.blocks.map(({ translations = {} }) => Object.keys(translations))).toEqual([
      ['de'],
      ['de', 'fr'],
      ['de'],
    ]);
  });

  it('take no role from a line that can show any key', async () => {
    const names = Array.from({ length: 40 }, (_, index) => [`k${index}`, `Colour ${index}`]);
    const { documents } = await study({
      ...I18NEXT,
      'locales/en.json': { colours: Object.fromEntries(names) },
      'src/Page.tsx': i18nextComponent('return <h1>{t(`colours.${props.id}`)}</h1>;'),
    });
    expect(documents[0]?.blocks[0]).toEqual({ role: 'message', text: 'Colour 0', source: 'src/Page.tsx' });
  });

  it('keep every word of a message, and no name of a placeholder or a tag', () => {
    const syntax = createIcuSyntax({ tags: true });
    const word = fc.stringMatching(/^[a-zäß]{1,8}$/);
    const part = fc.oneof(
      word.map((text) => [text, text]),
      word.map((text) => [`<b>${text}</b>`, text]),
      word.map((text) => [`{n, plural, one {x} other {${text}}}`, text]),
      fc.constant(['{name}', '\uFFFC']),
    );
    fc.assert(
      fc.property(fc.array(part), (parts) => {
        const [message, wording] = [0, 1].map((side) => ['Go', ...parts.map((pair) => pair[side])].join(' '));
        expect(wordingOfMessage(message!, syntax)).toBe(wording);
      }),
      { seed: 6 },
    );
  });

  it('tell date formats from words', () => {
    const texts = ['MMM d, h:mm aaa', "dd 'of' MMMM", '%d.%m.%Y', 'Add', 'Summer', 'mm', 'Use YYYY-MM-DD'];
    expect(texts.filter(isDatePattern)).toEqual(texts.slice(0, 3));
  });
});

it('reports what doctor does', async () => {
  expect((await study(SHOP)).report).toEqual((await doctor(SHOP)).report);
});

it('goes on past a locale file that does not parse', async () => {
  const { report, documents } = await study({ ...SHOP, 'messages/de.json': '{ "cart": ' });
  expect(report?.findings.map(({ rule }) => rule)).toContain('file-syntax');
  expect(documents[0]?.blocks).toHaveLength(4);
});

it('gives the stack and the hardcoded text of a project without locale files, and no report', async () => {
  const { stack, ...rest } = await study({
    'go.mod': 'module example',
    'ui/package.json': manifest('ui', 'vue'),
    'ui/src/App.vue': '<template><h1>Flight plans</h1></template>',
    'examples/package.json': manifest('example', 'react'),
  });
  expect(stack).toMatchObject({ frameworks: ['Vue'], libraries: [], locales: [], hardcodedTexts: 1 });
  expect(rest).toEqual({
    sourceLocale: undefined,
    report: undefined,
    documents: [{ source: 'ui/src/App.vue', blocks: [{ role: 'heading', text: 'Flight plans' }] }],
  });
});

it('finds nothing in a project in another language', async () => {
  const { stack, documents } = await study({ 'main.py': 'print("Hello there")' });
  expect([stack.frameworks, documents]).toEqual([[], []]);
});

it('names a library that is set up and has no messages yet', async () => {
  const { stack, report } = await study({
    'package.json': manifest('app', 'vue', 'vue-i18n'),
    'src/App.vue': '<template><h1>Flight plans</h1></template>\n<i18n>\n{}\n</i18n>',
  });
  expect([stack.libraries, stack.hardcodedTexts, report]).toEqual([['Vue I18n'], 1, undefined]);
});
