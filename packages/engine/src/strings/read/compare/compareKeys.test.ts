import { expect, test } from 'vitest';
import {
  I18NEXT,
  i18nextComponent,
  NEXT_INTL,
  nextIntlComponent,
  sourceOf,
} from '../../../testing/projects.ts';
import { compareKeys, openApps, openWithRemoteKeys } from '../index.ts';

const remote = (...names: string[]) =>
  names.map((name) => {
    const [path, namespace = ''] = name.split(':').toReversed();
    return { namespace, path: path.split('.'), text: 'Text', isJson: false };
  });
const namesIn = ({ used, missing, unused }) =>
  [used, missing, unused].map((keys) => keys.map(({ key }) => key));

async function compare(files, keys) {
  const { apps } = await openApps(sourceOf(files), {});
  return compareKeys(apps[0], keys, { hasFiles: true });
}

test('plural forms and dynamic keys count as used, and an orphan is not missing', async () => {
  const comparison = await compare(
    {
      ...I18NEXT,
      'locales/en.json': {
        item_one: '1',
        item_other: '{{count}}',
        fresh: 'Fresh',
        orphan: 'Orphan',
        state: { on: 'On' },
      },
      'page.tsx': i18nextComponent(
        "t('item', { count: 1 }); t(`state.${props.state}`); t('fresh');\nt('only.code', 'Default'); t('remote');",
      ),
    },
    remote('item_one', 'item_other', 'state.on', 'state.off', 'remote', 'old'),
  );
  expect(namesIn(comparison)).toEqual([
    ['item_one', 'item_other', 'state.on', 'state.off', 'remote'],
    ['fresh', 'only.code'],
    ['old'],
  ]);
  expect(comparison.missing).toMatchObject([
    { value: 'Fresh', isInFiles: true, file: 'page.tsx', line: 4 },
    { value: 'Default', isInFiles: false, line: 5, address: { path: ['only', 'code'] } },
  ]);
  expect(comparison.patterns).toEqual([
    { pattern: 'state.*', file: 'page.tsx', line: 4, matchCount: 2, examples: ['state.on', 'state.off'] },
  ]);
});

test('no key is unused while a file that may use it cannot be read', async () => {
  const files = {
    ...NEXT_INTL,
    'messages/en.json': { a: 'A' },
    'page.tsx': nextIntlComponent("t('a');"),
    'broken.tsx': nextIntlComponent("t('b'"),
  };
  const comparison = await compare(files, remote('a', 'b'));
  expect(comparison).toMatchObject({ unused: [], obstacle: expect.stringContaining('broken.tsx') });
});

test.each([
  [
    'namespaces',
    I18NEXT,
    i18nextComponent("t('cart:title'); t('cart:total');"),
    ['cart:title', 'help:faq'],
    [['cart:title'], ['cart:total'], ['help:faq']],
  ],
  [
    'one tree',
    NEXT_INTL,
    nextIntlComponent("t('cart.title'); t('cart.total');"),
    ['cart', 'cart.title', '__proto__.a'],
    [['cart.title'], ['cart.total'], ['cart', '__proto__.a']],
  ],
  ['no keys yet', NEXT_INTL, nextIntlComponent("t('cart.title');"), [], [[], ['cart.title'], []]],
])(
  'an app without locale files is compared with a server that has %s',
  async (_, manifest, page, names, expected) => {
    const keys = remote(...names);
    const [tied] = await openWithRemoteKeys(sourceOf({ ...manifest, 'page.tsx': page }), {
      config: {},
      sourceLocale: 'en',
      keys,
    });
    expect(namesIn(compareKeys(tied, keys, { hasFiles: false }))).toEqual(expected);
  },
);
