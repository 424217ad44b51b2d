import { Buffer } from 'node:buffer';
import { describe, expect, it } from 'vitest';
import { edit, lines, tryEdit } from '../../testing/editing.ts';
import { editFile } from '../editFile.ts';

const json = (tree: object) => `${JSON.stringify(tree, null, 2)}\n`;

describe('a new key', () => {
  const model = json({
    z: 'z',
    m: { y: 'y', b: 'b' },
    10: 'n',
    a: 'a',
    item_one: '1',
    item_other: 'n',
    end: 'e',
  });

  it('follows its nearest preceding sibling in the model, or else comes first', async () => {
    const edits = { a: 'A', 'm/b': 'B', 'm/y': 'Y', z: 'Z', unknown: 'U' };
    expect(await edit('de.json', json({ stray: 'S', item_one: '1', end: 'E' }), edits, { model })).toBe(
      json({ stray: 'S', z: 'Z', m: { y: 'Y', b: 'B' }, a: 'A', item_one: '1', end: 'E', unknown: 'U' }),
    );
  });

  it('stands among the forms of its plural, although the model lacks it', async () => {
    const before = json({ item_one: '1', item_other: 'n', end: 'E' });
    expect(await edit('pl.json', before, { item_many: 'm', item_few: 'f' }, { model })).toBe(
      json({ item_one: '1', item_few: 'f', item_many: 'm', item_other: 'n', end: 'E' }),
    );
  });

  it('keeps a sorted file sorted', async () => {
    const before = json({ $schema: 's', b: '', C: '', d: '', e: '', y: '' });
    expect(await edit('de.json', before, { z: '', a: '', Da: '' }, { model })).toBe(
      json({ $schema: 's', a: '', b: '', C: '', d: '', Da: '', e: '', y: '', z: '' }),
    );
  });

  it('is flat or nested as the file is', async () => {
    const edits = { 'm/y': 'Y', 'm/b': 'neu' };
    expect(await edit('de.json', json({ 'm.b': 'B' }), edits, { model })).toBe(
      json({ 'm.y': 'Y', 'm.b': 'neu' }),
    );
    expect(await edit('de.json', json({ m: { b: 'B' } }), { 'm.b': 'neu', 'm.y': 'Y', 'm. Next': 'N' })).toBe(
      json({ m: { b: 'neu', y: 'Y' }, 'm. Next': 'N' }),
    );
  });

  it('is its own key where the model has both spellings', async () => {
    const both = json({ 'a.b': 'flat', a: { b: 'nested' } });
    expect(await edit('de.json', json({ 'a.b': 'F' }), { 'a/b': 'N' }, { model: both })).toBe(
      json({ 'a.b': 'F', a: { b: 'N' } }),
    );
  });
});

it('removes a group with its last member, and every repetition of a key', async () => {
  const before = '{"a": {"b": {"c": "1"}}, "d": "1", "keep": {}, "d": "2"}';
  expect(await edit('de.json', before, { 'a/b/c': undefined, d: undefined })).toBe('{"keep": {}}');
});

it('leaves numbers, spacing and escapes that it does not edit', async () => {
  const before = '{\r\n\t"n" : 1.50,\r\n\r\n\t"big" : 12345678901234567890,\r\n\t"a" : "x"\r\n}';
  expect(await edit('de.json', before, { a: 'y', b: ['z'] })).toBe(
    before.replace('"x"', '"y",\r\n\t"b" : [\r\n\t\t"z"\r\n\t]'),
  );
});

it.each([
  [String.raw`"Gr\u00fc\u00dfe"`, String.raw`"\u00e9 <a/>\u00a0"`],
  [String.raw`"Gr\u00FC\u00DFe <\/b>"`, String.raw`"\u00E9 <a\/>\u00A0"`],
  [String.raw`"ü\u00a0\u003cb\u003e"`, String.raw`"é \u003ca/\u003e\u00a0"`],
  [String.raw`"C:\\u00fc"`, '"é <a/>\u00A0"'],
])('escapes as a file with %s does', async (old, written) => {
  expect(await edit('de.json', `{"a":${old}}`, { b: 'é <a/>\u00A0' })).toBe(`{"a":${old},"b":${written}}`);
});

it('keeps the bytes of an unknown code page, and escapes what it adds', async () => {
  const before = Buffer.from('{"a":"Grüße","b":""}', 'latin1');
  const { bytes } = await editFile('de.json', before, [{ path: ['b'], value: 'é' }], { locale: 'de' });
  expect(Buffer.from(bytes).toString('latin1')).toBe(String.raw`{"a":"Grüße","b":"\u00e9"}`);
});

it('makes a new or empty file like its model', async () => {
  const model = '{\r\n    "$schema": "s.json",\r\n    "a": "A"\r\n}';
  expect(await edit('de.json', undefined, { a: 'X' }, { model })).toBe(model.replace('A', 'X'));
  expect(await edit('de.json', '[]', { a: 'X' }, { model })).toBe('{\r\n    "a": "X"\r\n}');
});

it('keeps comments and trailing commas', async () => {
  const before = lines(
    '{',
    '  // Cart',
    '  "a": "1", // first',
    '  "b": "2", /* second */',
    '  // The end',
    '}',
  );
  expect(await edit('de.jsonc', before, { a: undefined, c: '3' })).toBe(
    lines('{', '  // Cart', '  "b": "2", /* second */', '  "c": "3",', '  // The end', '}'),
  );
  expect(await edit('de.json5', lines('{', "  a: 'x' // note", '}'), { 'b c': "it's" })).toBe(
    lines('{', "  a: 'x', // note", `  'b c': "it's"`, '}'),
  );
});

it('leaves a comment on the line of its brace', async () => {
  expect(
    await edit('de.jsonc', lines('{ // head', '  "a": "A"', '}'), { z: 'Z' }, { model: '{"z":"","a":""}' }),
  ).toBe(lines('{ // head', '  "z": "Z",', '  "a": "A"', '}'));
});

it('takes comments in a .json file only when told to', async () => {
  expect((await tryEdit('de.json', '{/* c */"a":"1"}', { a: '2' })).refused).toHaveLength(1);
  expect(await edit('de.json', '{/* c */"a":"1"}', { a: '2' }, { allowsComments: true })).toBe(
    '{/* c */"a":"2"}',
  );
});

describe('ARB', () => {
  const before = json({ '@@locale': 'de', b: 'B', '@b': { placeholders: { n: {} } }, d: 'D', '@d': {} });

  it('adds a key after the metadata of the one before it', async () => {
    const edits = [
      { path: ['c'], value: 'C', comment: 'Why' },
      { path: ['a'], value: 'A' },
    ];
    const text = await edit('app_de.arb', before, edits, { model: json({ a: '', b: '', c: '', d: '' }) });
    expect(Object.keys(JSON.parse(text))).toEqual(['@@locale', 'a', 'b', '@b', 'c', '@c', 'd', '@d']);
    expect(JSON.parse(text)['@c']).toEqual({ description: 'Why' });
  });

  it('removes the metadata with its key', async () => {
    expect(await edit('app_de.arb', before, { b: undefined, d: undefined })).toBe(json({ '@@locale': 'de' }));
  });

  it('names the locale in a new file, and takes metadata as an object', async () => {
    const metadata = { placeholders: { n: {} } };
    expect(await edit('app.arb', undefined, { a: '{n}', '@a': metadata }, { locale: 'pt-BR' })).toBe(
      json({ '@@locale': 'pt_BR', a: '{n}', '@a': metadata }),
    );
  });
});
