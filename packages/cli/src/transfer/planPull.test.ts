import { memorySource } from '@localens/engine';
import { digestOf } from '@localens/engine/strings/protocol';
import { readStrings } from '@localens/engine/strings/read';
import { expect, test } from 'vitest';
import { Bases } from './Bases.ts';
import { findPrunable } from './findPrunable.ts';
import { LocalIndex } from './LocalIndex.ts';
import { planPull } from './planPull.ts';

const text = (value, { earlier = [], ...rest } = {}) => ({
  text: value,
  state: 'draft',
  isOutdated: false,
  isPushed: earlier.length === 0,
  isInFiles: earlier.length === 0,
  earlier: earlier.map(digestOf),
  ...rest,
});
const key = (de, rest = {}) => ({
  id: 1,
  namespace: '',
  path: ['a'],
  isJson: false,
  isDeleted: false,
  isInFiles: true,
  texts: { en: text('A'), ...(de && { de }) },
  ...rest,
});

async function read(messages) {
  const files = Object.entries(messages).map(([locale, tree]) => [
    `messages/${locale}.json`,
    JSON.stringify(tree),
  ]);
  return (await readStrings(memorySource(Object.fromEntries(files))))[0];
}

/** One line for each thing that the pull would do. */
async function pull(messages, stored, { base = {}, ...rules } = {}) {
  const bases = new Bases();
  bases.agree({ namespace: '', path: ['a'] }, Object.entries(base));
  const locales = new Map([
    ['en', 'en'],
    ['de', 'de'],
  ]);
  const files = new LocalIndex(await read({ en: { a: 'A' }, ...messages }));
  const plan = planPull([stored], files, bases, { locales, sourceCode: 'en', ...rules });
  return [
    ...plan.writes.map(({ locale, path, after }) => `write ${locale} ${path.join('/')} ${after}`),
    ...plan.removals.map(({ locale }) => `remove ${locale}`),
    ...plan.conflicts.map(({ local, server }) => `conflict ${local} ${server}`),
    ...plan.deletedLocally.map(({ locale }) => `stays deleted ${locale}`),
    ...(plan.ahead > 0 ? ['ahead'] : []),
    ...(plan.heldBack > 0 ? ['held back'] : []),
  ];
}

const EDITED = key(text('new', { earlier: ['old'] }));
const CLEARED = key(text(null, { earlier: ['old'] }));
const DELETED = key(text('old'), { isDeleted: true });
const BASE = { base: { en: 'A', de: 'old' } };

test.each([
  ['both agree', { de: { a: 'old' } }, key(text('old')), {}, []],
  ['the server is newer', { de: { a: 'old' } }, EDITED, {}, ['write de a new']],
  ['the file lacks the text', { de: {} }, key(text('old')), {}, ['write de a old']],
  ['the file is newer', { de: { a: 'mine' } }, key(text('old')), BASE, ['ahead']],
  [
    'the file is newer, under --force',
    { de: { a: 'mine' } },
    key(text('old')),
    { ...BASE, force: true },
    ['ahead'],
  ],
  ['a pulled text was edited', { de: { a: 'mine' } }, EDITED, { base: { de: 'new' } }, ['ahead']],
  ['both changed', { de: { a: 'mine' } }, EDITED, BASE, ['conflict mine new']],
  ['both changed, in a fresh clone', { de: { a: 'mine' } }, EDITED, {}, ['conflict mine new']],
  [
    'both changed, under --force',
    { de: { a: 'mine' } },
    EDITED,
    { force: true },
    ['write de a new', 'conflict mine new'],
  ],
  ['only a draft is newer', { de: { a: 'old' } }, EDITED, { state: 'reviewed' }, ['held back']],
  [
    'an approved text is newer',
    { de: {} },
    key(text('ok', { state: 'approved' })),
    { state: 'reviewed' },
    ['write de a ok'],
  ],
  ['the translation was deleted here', { de: {} }, key(text('old')), BASE, ['stays deleted de']],
  ['the translation was deleted here and changed there', { de: {} }, EDITED, BASE, ['write de a new']],
  ['the whole file is missing', {}, key(text('old')), BASE, ['write de a old']],
  ['the key was deleted here', { en: { b: 'B' }, de: {} }, EDITED, BASE, ['stays deleted en']],
  [
    'the key was deleted here, under --force',
    { en: { b: 'B' }, de: {} },
    EDITED,
    { ...BASE, force: true },
    ['write en a A', 'write de a new'],
  ],
  ['the translation was cleared there', { de: { a: 'old' } }, CLEARED, {}, ['remove de']],
  ['the translation was cleared there and edited here', { de: { a: 'mine' } }, CLEARED, BASE, ['ahead']],
  ['the key was deleted there', { de: { a: 'old' } }, DELETED, {}, ['remove en', 'remove de']],
  [
    'the key was deleted there, and a translation edited here',
    { de: { a: 'mine' } },
    DELETED,
    BASE,
    ['remove en'],
  ],
  [
    'the key was deleted there, and its source edited here',
    { en: { a: 'Mine' }, de: { a: 'old' } },
    DELETED,
    BASE,
    [],
  ],
  [
    'the server never saw the translation',
    { de: { a: 'mine' } },
    key(undefined, { isDeleted: true }),
    {},
    ['remove en'],
  ],
  ["the file's text cannot be read", { de: { a: 'nul\0' } }, EDITED, {}, []],
  [
    'the files nest a flat key',
    { en: { a: { b: 'A' } }, de: { a: { b: 'old' } } },
    { ...EDITED, path: ['a.b'] },
    {},
    ['write de a/b new'],
  ],
])('a pull where %s', async (_, messages, stored, rules, expected) => {
  expect(await pull(messages, stored, rules)).toEqual(expected);
});

test('only a key that the files had, and have no more, can be pruned', async () => {
  const app = await read({ en: { kept: 'Kept', unreadable: '\0' } });
  const stored = [
    { path: ['kept'] },
    { path: ['unreadable'] },
    { path: ['gone'] },
    { path: ['made on the server'], isInFiles: false },
    { path: ['deleted'], isDeleted: true },
    { path: ['kept_few'], sourcePath: ['kept'] },
  ];
  expect(
    findPrunable(
      app,
      stored.map((it) => key(undefined, it)),
    ).map(({ path }) => path),
  ).toEqual([['gone']]);
});

test('a text that the files have with decomposed accents is the same text', async () => {
  const apart = 'Tür'.normalize('NFD');
  const [files, base] = [{ de: { a: apart } }, { de: apart }];
  const typed = key(text('Tür', { earlier: ['Tor'] }));
  expect(await pull(files, typed)).toEqual([]);
  expect(await pull(files, typed, { force: true })).toEqual([]);
  expect(await pull({ de: { a: 'Pforte' } }, typed, { base })).toEqual(['ahead']);
  expect(await pull({ de: { b: 'B' } }, typed, { base })).toEqual(['stays deleted de']);
  expect(await pull(files, key(text('Tor', { earlier: ['Tür'] })), { base })).toEqual(['write de a Tor']);
  expect(await pull(files, key(text('Tür'), { isDeleted: true }))).toEqual(['remove en', 'remove de']);
  // Someone composed them on the server.
  expect(await pull(files, key(text('Tür', { earlier: [apart] })))).toEqual(['write de a Tür']);
});
