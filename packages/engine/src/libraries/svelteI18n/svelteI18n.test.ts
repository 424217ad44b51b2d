import { expect, it } from 'vitest';
import { doctor, type Files, findingsOf } from '../../testing/projects.ts';

const IMPORTS = `import { _, addMessages, defineMessages, format, init, json, t, unwrapFunctionStore } from 'svelte-i18n';
  import { derived, get } from 'svelte/store';`;
const app = (code: string, en: object, more: Files = {}): Files => ({
  'package.json': { name: 'app', dependencies: { 'svelte-i18n': '^4' } },
  'src/locales/en.json': en,
  'src/Page.svelte': `<script>${IMPORTS}\n${code}</script>`,
  ...more,
});

it.each([
  `$_('KEY')`,
  `$t('KEY')`,
  `$format({ id: 'KEY' })`,
  `$_(defineMessages({ one: { id: 'KEY' } }).one)`,
  `$_(defineMessages({ one: { id: 'KEY' } }).one.id)`,
  `$json('KEY')`,
  `get(_)('KEY')`,
  `unwrapFunctionStore(format)('KEY')`,
  `derived(t, (say) => say('KEY'))`,
  `derived([other, t], ([it, say]) => say('KEY') + it('no key'))`,
  `t.subscribe((say) => say('KEY'))`,
])('ties %j to its key', async (call) => {
  const code = `${call.replace('KEY', 'a')}; ${call.replace('KEY', 'gone')}`;
  expect(await findingsOf(app(code, { a: 'A', b: 'B' }))).toEqual([
    'error missing-keys en gone',
    'warning orphan-keys en b',
  ]);
});

it.each([
  [`$_('a', { values: { name } })`, []],
  [`$_({ id: 'a', values: { name } })`, []],
  [`$_('a', options)`, []],
  [`$json('a')`, []],
  [`$_('a', { name })`, ['error placeholder-mismatch en a']],
  [`$_('a')`, ['error placeholder-mismatch en a']],
])('checks the values of %j', async (call, expected) => {
  expect(await findingsOf(app(call, { a: 'Hi <b>{name}' }))).toEqual(expected);
});

it('parses a message only if it is given values', async () => {
  expect(await findingsOf(app(`$_('a')`, { a: 'Write {{this}}' }))).toEqual([]);
  expect(await findingsOf(app(`$_('a', { values: {} })`, { a: 'Write {{this}}' }))).toEqual([
    'error message-syntax en a',
  ]);
});

it('reads tags only with ignoreTag: false', async () => {
  const code = `init({ ignoreTag: false }); $_('a', { values: {} })`;
  expect(await findingsOf(app(code, { a: '<b>Hi</b>' }))).toEqual(['error tag-mismatch en a']);
});

it('accepts a group and keys that code adds, and only warns where there is a default', async () => {
  const code = `addMessages('en', { own: 'Mine' }); $_('own'); $json('group'); $_('new', { default: 'New' })`;
  expect(await findingsOf(app(code, { group: { a: 'A' } }))).toEqual(['warning missing-keys en new']);
});

it('falls back from a region to its language, and from an empty message', async () => {
  const files = app(
    `init({ fallbackLocale: 'de', initialLocale: 'en' }); $_('a')`,
    { a: '' },
    {
      'src/locales/de.json': { a: 'Eins' },
      'src/locales/de-CH.json': {},
    },
  );
  expect((await doctor(files)).report.summary.sourceLocale).toBe('de');
  expect(await findingsOf(files)).toEqual(['warning empty-translation en a']);
});
