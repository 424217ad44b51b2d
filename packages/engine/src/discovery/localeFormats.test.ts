import { expect, it } from 'vitest';
import { doctor, type Files, findingsOf, NEXT_INTL, nextIntlComponent } from '../testing/projects.ts';

const NAMES = ['en', 'es-419', 'fil', 'no', 'pt-BR', 'pt_pt', 'zh_Hans', 'ckb', 'zh_Hant_TW'];
const JSON_TEXT = '{"a": "A"}';
const MODULE = 'export default { a: "A" }';

async function localesIn(files: Files) {
  const { report } = await doctor(files);
  return { locales: report.summary.locales, keys: report.summary.keys, source: report.summary.sourceLocale };
}

it.each([
  ['locales/*.yml', 'a: A'],
  ['locales/*/app.yaml', 'a: A'],
  ['locales/messages.*.json', JSON_TEXT],
  ['locales/*.jsonc', JSON_TEXT],
  ['locales/*.json5', JSON_TEXT],
  ['src/i18n/*.ts', MODULE],
  ['src/i18n/*/index.js', MODULE],
  ['src/i18n/*/app.ts', MODULE],
  ['lib/l10n/app_*.arb', JSON_TEXT],
  ['lib/l10n/my_app_*.arb', JSON_TEXT],
])('finds every locale of %s, and nothing beside them', async (pattern, text) => {
  const files = Object.fromEntries(
    [...NAMES, 'index', 'percentages', 'types'].map((name) => [pattern.replace('*', name), text]),
  );
  expect(await localesIn(files)).toEqual({ locales: NAMES.length, keys: 1, source: 'en' });
});

it('takes the locale of an ARB file from @@locale where its name has none', async () => {
  const files = { 'l10n/english.arb': { '@@locale': 'en', a: 'A' }, 'l10n/app_de.arb': { a: 'A' } };
  expect(await localesIn(files)).toEqual({ locales: 2, keys: 1, source: 'en' });
});

it('takes neither code nor the locales of a date library for messages', async () => {
  const dates = 'export default { name: "x", weekdays: "a_b", months: "a_b", relativeTime: { s: "now" } }';
  await expect(
    doctor({
      'src/locales/en.js': dates,
      'src/locales/de.js': dates,
      'src/lang/en.ts': 'export { default } from "date-fns/locale/en-US"',
      'src/utils/is.ts': MODULE,
      'src/utils/to.ts': MODULE,
    }),
  ).rejects.toMatchObject({ code: 'no-locale-files' });
});

it('reads a locale through its index, and finds no hardcoded text in its parts', async () => {
  const index = 'import shop from "./cart"; export default { shop }';
  const files = {
    ...NEXT_INTL,
    'messages/en/index.ts': index,
    'messages/en/cart.ts': 'export default { title: "Your cart", label: "Pay now" }',
    'messages/de/index.ts': index,
    'messages/de/cart.ts': 'export default { title: "Dein Warenkorb" }',
    'page.tsx': nextIntlComponent('t("shop.title"); t("shop.label");'),
  };
  expect(await findingsOf(files)).toEqual(['error missing-keys de shop.label']);
});

it('accepts comments in .json only where the loader must be taking them', async () => {
  const commented = '{\n// Note\n"a": "A"}';
  const files = { 'locales/en.json': JSON_TEXT, 'locales/de.json': commented };
  expect(await findingsOf(files)).toEqual(['error file-syntax de']);
  expect(await findingsOf({ ...files, 'locales/en.json': commented })).toEqual([]);
  expect(await findingsOf({ ...files, 'package.json': { dependencies: { json5: '2' } } })).toEqual([]);
  expect(await findingsOf({ 'locales/en.json': '{"a": "A",}' })).toEqual(['error file-syntax en']);
});

it('calls no key missing where a module gets keys by running', async () => {
  const files = {
    'locales/en.ts': 'export default { a: { x: "X" }, b: "B" }',
    'locales/de.ts': 'export default { a: { ...load() } }',
  };
  expect(await findingsOf(files)).toEqual(['error missing-keys de b']);
});

it('points into the file that a module imports', async () => {
  const { report } = await doctor({
    'locales/en.ts': 'export default { a: "A" }',
    'locales/de.ts': 'import more from "./parts/more.json"; export default { ...more }',
    'locales/parts/more.json': '{\n  "a": ""\n}',
    'locales/fr.ts': 'export { default } from "./parts/broken"',
    'locales/parts/broken.ts': '\n\nexport default { a b }',
  });
  expect(report.findings).toMatchObject([
    { rule: 'file-syntax', locale: 'fr', file: 'locales/parts/broken.ts', line: 3 },
    { rule: 'empty-translation', locale: 'de', file: 'locales/parts/more.json', line: 2, column: 3 },
  ]);
});

it('takes files together that differ only in how their extension is spelled', async () => {
  expect(await localesIn({ 'i18n/en.ts': MODULE, 'i18n/de.js': MODULE })).toMatchObject({ locales: 2 });
  expect(await localesIn({ 'i18n/en.yml': 'a: A', 'i18n/de.yaml': 'a: A' })).toMatchObject({ locales: 2 });
});
