import { expect, it } from 'vitest';
import { edit, lines, tryEdit } from '../../testing/editing.ts';

it('follows the quotes and commas of the file', async () => {
  const before = lines('module.exports = {', '    "a": "x",', '    "b": `y`', '}');
  expect(await edit('de.js', before, { a: 'say "hi"', b: 'a ${b} `c`', c: 'z' })).toBe(
    lines('module.exports = {', `    "a": 'say "hi"',`, '    "b": `a \\${b} \\`c\\``,', '    "c": "z"', '}'),
  );
});

it('edits through constants, wrappers and shorthands', async () => {
  const before = lines(
    "const name = 'Acme';",
    "const cart = { empty: 'Leer' };",
    'export const de = Object.freeze({',
    '  name,',
    '  cart,',
    '  hello: `Hallo bei ${name}` as string,',
    '}) satisfies Messages;',
  );
  expect(await edit('de.ts', before, { name: 'Firma', 'cart/full': 'Voll', hello: 'Hi' })).toBe(
    before
      .replace('  name,', "  name: 'Firma',")
      .replace("'Leer'", "'Leer', full: 'Voll'")
      .replace('Hallo bei ${name}', 'Hi'),
  );
});

it('puts a key after a spread that may hold it', async () => {
  const before = lines('export default {', "  a: 'A',", '  ...more(),', '};');
  expect(await edit('de.ts', before, { b: 'B' }, { model: "export default { a: '', b: '' }" })).toBe(
    before.replace('};', "  b: 'B',\n};"),
  );
});

it('refuses what code computes, and a constant that two keys share', async () => {
  const before = "const both = { x: 'X' };\nexport default { days: (n) => `${n}`, a: both, b: both };";
  expect(await tryEdit('de.ts', before, { days: 'Tage', 'a/x': 'Y' })).toEqual({
    text: before,
    refused: [expect.stringMatching(/^days: code computes/), expect.stringMatching(/^a\/x: .*by hand/)],
  });
});

it.each([
  ["export const en = {\n\ta: 'A'\n} as const\n", "export const ptBR = {\n\ta: 'X'\n} as const\n"],
  ['export const messages: M = {\n  a: "A",\n};\n', 'export const messages = {\n  a: "X",\n};\n'],
  [
    "export default {\n  translation: {\n    a: 'A',\n  },\n};\n",
    "export default {\n  translation: {\n    a: 'X',\n  },\n};\n",
  ],
])('exports a new locale as its model does (%#)', async (model, written) => {
  expect(await edit('pt-BR.ts', undefined, { a: 'X' }, { model, locale: 'pt-BR' })).toBe(written);
});

it('writes __proto__ as a key of its own', async () => {
  expect(await edit('de.js', 'export default { a: 1 }', [{ path: ['__proto__'], value: 'x' }])).toBe(
    "export default { a: 1, ['__proto__']: 'x' }",
  );
});
