import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeText } from '../../../text/decodeText.ts';
import { findLineStarts, positionAt } from '../../../text/positions.ts';
import { punctuationIn } from '../../../text/punctuation.ts';
import { pathOf } from '../../Format.ts';
import { json } from '../json.ts';
import { createJsonOutliner } from './outlineJson.ts';

const PIECES = [
  'a',
  'b',
  ' ',
  '\u00a0',
  '\u3000',
  'é',
  '語',
  '😀',
  '{',
  '}',
  ',',
  '"',
  '\\',
  '\n',
  '$schema',
  '__proto__',
];
const string = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 3 });
const { group } = fc.letrec((tie) => ({
  group: fc.dictionary(string, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 3 },
    string,
    string,
    fc.constantFrom(null, true, -1.5),
    fc.array(tie('value'), { maxLength: 2 }),
    tie('group'),
  ),
}));
const file = fc
  .tuple(
    group,
    fc.constantFrom('', '  ', '\t'),
    fc.constantFrom('\n', '\r\n'),
    fc.constantFrom('', '\uFEFF'),
    fc.boolean(),
  )
  .map(([tree, indent, lineEnd, mark, escapes]) => {
    const text = JSON.stringify(tree, null, indent).replaceAll('\n', lineEnd);
    return mark + (escapes ? text.replaceAll('é', '\\u00e9') : text);
  });

function expectSameAsParser(outline, bytes) {
  const { text } = decodeText(bytes);
  const parsed = json.parse(text);
  expect(parsed).toMatchObject({ duplicates: [] });
  expect(parsed.error).toBeUndefined();
  const describe = (entries) => new Map(entries.map((entry) => [JSON.stringify(pathOf(entry)), entry.value]));
  expect(describe(outline.entries)).toEqual(describe(parsed.entries));

  const paths = parsed.entries.flatMap((entry) => [pathOf(entry), [...entry.parents, 'absent']]);
  const expected = json.locate(text, paths).map((offset) => positionAt(findLineStarts(text), offset));
  expect(paths.map(outline.positionOf)).toEqual(expected);

  const sketched = outline.entries.filter(({ textLength }) => textLength !== undefined);
  expect(sketched.map(({ textLength, punctuation }) => [textLength, punctuation, true])).toEqual(
    sketched.map(({ value }) => [value.length, punctuationIn(value), value.trim() !== '']),
  );
}

it('reads the same entries at the same places as the parser, whatever it read before', () => {
  fc.assert(
    fc.property(file, file, (first, second) => {
      const outline = createJsonOutliner();
      for (const text of [first, second, first])
        expectSameAsParser(outline(Buffer.from(text)), Buffer.from(text));
    }),
    { seed: 1, numRuns: 400 },
  );
});

it('accepts no damaged file that the parser would judge otherwise', () => {
  const damage = fc.constantFrom('', '"', ',', ':', '{', '}', '[', ']', '\\', '\n', '\r', '0', 'x', ' ');
  fc.assert(
    fc.property(file, fc.nat(), fc.nat(2), damage, (text, place, removed, inserted) => {
      const outline = createJsonOutliner();
      outline(Buffer.from(text));
      const at = place % text.length;
      const bytes = Buffer.from(text.slice(0, at) + inserted + text.slice(at + removed));
      const result = outline(bytes);
      if (result) expectSameAsParser(result, bytes);
    }),
    { seed: 2, numRuns: 3000 },
  );
});

it.for([
  ['a repeated key', Buffer.from('{"a": {"a": "x"}, "\\u0061": "y"}')],
  ['a trailing comma', Buffer.from('{"a": "x",}')],
  ['a lost character', Buffer.from('{"a": "\uFFFD"}')],
  ['a legacy code page', Buffer.from('{"a": "é"}', 'latin1')],
  ['UTF-16', Buffer.from('{"a": "x"}', 'utf16le')],
  ['deep groups', Buffer.from(`${'{"a":'.repeat(10_000)}1${'}'.repeat(10_000)}`)],
  ['deep arrays', Buffer.from(`{"a":${'['.repeat(10_000)}${']'.repeat(10_000)}}`)],
  ['an empty file', Buffer.alloc(0)],
])('leaves %s to the parser, which explains it', ([, bytes]) => {
  expect(createJsonOutliner()(bytes)).toBeUndefined();
});
