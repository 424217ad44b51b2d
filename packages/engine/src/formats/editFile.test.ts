import { Buffer } from 'node:buffer';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { bytesOf, edit, textIn, tryEdit } from '../testing/editing.ts';
import { decodeText } from '../text/decodeText.ts';
import { editFile } from './editFile.ts';
import { pathOf } from './Format.ts';
import { loadFormat } from './registry.ts';

const RUNS = { seed: 4, numRuns: 100 };
const PIECES = [
  ...'"\'`\\\n\t\r #:,-|>{}[]&*!%@/ä€😀\u00A0\u2028\u0085\u007F',
  '${',
  '  ',
  'no',
  '1',
  'Wort',
  ': ',
  '//',
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));
const name = fc.oneof(
  fc.constantFrom('__proto__', 'null', '1', 'a b', '<<', 'on'),
  text.map((rest) => `k${rest}`),
);
const group = fc.constantFrom([], [], ['g'], ['g', 'h'], ['i']);
const rich = fc.oneof(
  { arbitrary: text, weight: 5 },
  fc.integer(),
  fc.boolean(),
  fc.array(
    fc.oneof(
      text,
      fc.array(text, { maxLength: 2 }),
      text.map((title) => ({ title, n: 1 })),
    ),
    { maxLength: 3 },
  ),
);
const entriesOf = (isFlat: boolean) =>
  fc.uniqueArray(
    fc.record({
      path: fc.tuple(isFlat ? fc.constant([]) : group, name).map(([parents, last]) => [...parents, last]),
      value: isFlat ? text : rich,
    }),
    { selector: ({ path }) => JSON.stringify(path), maxLength: 10 },
  );

async function read(path: string, bytes: Uint8Array) {
  const { entries, error, duplicates } = (await loadFormat(path))!.parse(decodeText(bytes).text, {
    path,
    locale: 'de',
  });
  expect([error, duplicates]).toEqual([undefined, []]);
  return new Map(entries.map((entry) => [JSON.stringify(pathOf(entry)), entry.value]));
}
const toMap = (entries: { path: string[]; value: unknown }[]) =>
  new Map(entries.map(({ path, value }) => [JSON.stringify(path), value]));

function toTree(entries: { path: string[]; value: unknown }[]) {
  const tree = Object.create(null);
  for (const { path, value } of entries)
    path.slice(0, -1).reduce((node, key) => (node[key] ??= Object.create(null)), tree)[path.at(-1)!] = value;
  return tree;
}

describe.each(['json', 'jsonc', 'json5', 'yaml', 'ts', 'cjs', 'arb', 'po'])('a .%s file', (extension) => {
  const path = `de.${extension}`;
  const entries = entriesOf(extension === 'arb' || extension === 'po');
  const options = { locale: 'de' };

  it('reads as it was written, through any series of edits', async () => {
    const property = fc.asyncProperty(
      entries,
      entries,
      fc.nat(),
      fc.boolean(),
      async (first, more, mask, isCrlf) => {
        const created = await editFile(path, undefined, first, options);
        expect(created.refused).toEqual([]);
        expect(await read(path, created.bytes)).toEqual(toMap(first));

        const saved = isCrlf
          ? bytesOf(`\uFEFF${textIn(created.bytes).trimEnd().replaceAll('\n', '\r\n')}`)
          : created.bytes;
        const changed = first.flatMap((entry, index) => {
          const choice = (mask >> (index * 2)) & 3;
          return choice > 1 ? [] : { ...entry, value: choice ? more[index]?.value : undefined };
        });
        const edited = await editFile(path, saved, [...changed, ...more], options);
        const expected = [...toMap([...first, ...changed, ...more])].filter(
          ([, value]) => value !== undefined,
        );
        expect(edited.refused).toEqual([]);
        expect(await read(path, edited.bytes)).toEqual(new Map(expected));
        expect(saved.includes(13) && /^[^\uFEFF]|[^\r]\n/.test(textIn(edited.bytes))).toBe(false);
      },
    );
    await fc.assert(property, RUNS);
  });

  it('keeps its bytes when entries are added and removed again, or set to what they are', async () => {
    const property = fc.asyncProperty(entries, entries, async (first, more) => {
      const { bytes } = await editFile(path, undefined, first, options);
      const added = more.filter((entry) => !toMap(first).has(JSON.stringify(entry.path)));
      const model = (await editFile(path, undefined, [...added, ...first], options)).bytes;
      const grown = await editFile(path, bytes, [...first, ...added], { ...options, model });
      const removals = added.map((entry) => ({ ...entry, value: undefined }));
      expect(textIn((await editFile(path, grown.bytes, removals, options)).bytes)).toBe(textIn(bytes));
    });
    await fc.assert(property, RUNS);
  });

  it('is never touched if it does not parse', async () => {
    const broken = 'a: {"b" "c"\n';
    expect(await tryEdit(path, broken, { a: 'x' })).toEqual({
      text: broken,
      refused: [expect.stringContaining(`a: ${path} has to be repaired first: `)],
    });
  });

  it.each([
    ['UTF-16LE', (content: string) => Buffer.from(`\uFEFF${content}`, 'utf16le')],
    ['UTF-16BE', (content: string) => Buffer.from(`\uFEFF${content}`, 'utf16le').swap16()],
    [
      'UTF-32',
      (content: string) =>
        Buffer.from(Uint32Array.from(`\uFEFF${content}`, (character) => character.codePointAt(0)!).buffer),
    ],
  ])('stays in %s', async (_, encode) => {
    const before = await edit(path, undefined, { a: 'Grüße', b: 'alt' });
    const { bytes } = await editFile(path, encode(before), [{ path: ['b'], value: 'né😀' }], options);
    expect(Buffer.from(bytes)).toEqual(encode(before.replace('alt', 'né😀')));
  });
});

describe('files that other tools wrote', () => {
  const savers: [string, (tree: object) => string][] = [
    ['de.json', (tree) => JSON.stringify(tree)],
    ['de.json', (tree) => JSON.stringify(tree, null, '\t')],
    ['de.yml', (tree) => stringify({ de: tree }, { lineWidth: 30, indentSeq: false })],
    ['de.yml', (tree) => stringify(tree, { collectionStyle: 'flow' })],
    [
      'de.yml',
      (tree) => stringify(tree, { defaultStringType: 'BLOCK_FOLDED', defaultKeyType: 'PLAIN', indent: 4 }),
    ],
  ];

  it.each(savers)('takes any edits in %s (%#)', async (path, save) => {
    const property = fc.asyncProperty(
      entriesOf(false),
      entriesOf(false),
      fc.nat(),
      async (first, more, mask) => {
        const own = first.filter((entry) => !entry.path.some((key) => /<<|\r/.test(key)));
        const bytes = bytesOf(save(toTree(own)));
        const before = await read(path, bytes);
        const changed = own.flatMap((entry, index) =>
          (mask >> index) & 1 ? { ...entry, value: more[index]?.value } : [],
        );
        const edited = await editFile(path, bytes, [...changed, ...more], { locale: 'de' });
        const expected = [...new Map([...before, ...toMap([...changed, ...more])])].filter(
          ([, value]) => value !== undefined,
        );
        expect(edited.refused).toEqual([]);
        expect(await read(path, edited.bytes)).toEqual(new Map(expected));
      },
    );
    await fc.assert(property, RUNS);
  });
});

it('refuses a key that would be both an entry and a group, and makes the other edits', async () => {
  expect(await tryEdit('de.json', '{"a":"x","g":{"b":"y"}}', { 'a/b': '1', g: '2', c: '3' })).toEqual({
    text: '{"a":"x","g":{"b":"y"},"c":"3"}',
    refused: [expect.stringMatching(/^a\/b: "a" is an entry/), expect.stringMatching(/^g: "g" is a group/)],
  });
});

it('turns an entry into a group, and back, when the old keys are removed with it', async () => {
  const edits = { 'a/b': '1', a: undefined, g: '2', 'g/b': undefined };
  expect(await edit('de.json', '{"a":"x","g":{"b":"y"}}', edits)).toBe('{"a":{"b":"1"},"g":"2"}');
});

it('refuses a format that it does not know, and a key that nests too deeply', async () => {
  expect((await tryEdit('de.txt', 'a', { a: 'x' })).refused).toEqual([
    'a: de.txt is in no format that can be written',
  ]);
  const { refused } = await tryEdit('de.json', '{}', [
    { path: Array.from({ length: 101 }, () => 'a'), value: 'x' },
  ]);
  expect(refused).toEqual([expect.stringContaining('more than 100 levels')]);
});
