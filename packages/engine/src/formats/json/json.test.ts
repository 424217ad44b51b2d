import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { findLineStarts, positionAt } from '../../text/positions.ts';
import { pathOf } from '../Format.ts';
import { json } from './json.ts';

const awkward = fc.string({
  unit: fc.constantFrom('a', 'b', '.', '"', '\\', ':', '{', '[', ']', '}', '\n', '😀'),
});
const { tree } = fc.letrec((tie) => ({
  tree: fc.dictionary(
    awkward,
    fc.oneof({ maxDepth: 3 }, awkward, fc.array(fc.jsonValue({ maxDepth: 2 })), tie('tree')),
    { maxKeys: 4 },
  ),
}));

it('locates every entry at its key, and sees no duplicate where there is none', () => {
  fc.assert(
    fc.property(tree, fc.nat(2), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      const { entries, duplicates, error } = json.parse(text);
      expect([duplicates, error]).toEqual([[], undefined]);
      const offsets = json.locate(text, entries.map(pathOf));
      for (const [index, entry] of entries.entries()) {
        expect(pathOf(entry).reduce((node, name) => Reflect.get(node, name), JSON.parse(text))).toEqual(
          entry.value,
        );
        expect(text.startsWith(`${JSON.stringify(entry.name)}:`, offsets[index])).toBe(true);
      }
      expect(new Set(offsets).size).toBe(entries.length);
    }),
    { seed: 1, numRuns: 200 },
  );
});

it('finds a repeated key whatever it held', () => {
  fc.assert(
    fc.property(awkward, tree, (name, value) => {
      const head = `{"group":{${JSON.stringify(name)}:${JSON.stringify(value)},`;
      const { duplicates } = json.parse(`${head}${JSON.stringify(name)}:1}}`);
      expect(duplicates).toEqual([{ path: ['group', name], offset: head.length }]);
    }),
    { seed: 1, numRuns: 100 },
  );
});

it('reports an error inside the text for any file that is cut short', () => {
  fc.assert(
    fc.property(tree, fc.nat(), (value, cut) => {
      const whole = JSON.stringify(value);
      const text = whole.slice(0, cut % whole.length);
      expect(json.parse(text).error?.offset).toBeLessThanOrEqual(text.length);
    }),
    { seed: 1, numRuns: 100 },
  );
});

it('keeps a flat key apart from a nested one, and an array as one entry', () => {
  const { entries } = json.parse('{"$schema": "s", "a.b": "x", "a": {"b": "y"}, "list": [{"c": 1}], "n": 2}');
  expect(entries.map(pathOf)).toEqual([['a.b'], ['a', 'b'], ['list'], ['n']]);
});

it('does not take the same name in two objects for a duplicate', () => {
  expect(
    json.parse('{"a": {"x": 1}, "b": {"x": 1, "l": [{"x": 1}]}, "c": 1, "\\u0063": 2}').duplicates,
  ).toMatchObject([{ path: ['c'] }]);
});

it('locates an absent key at its closest ancestor', () => {
  expect(json.locate('{"x": 1, "a": {"b": 1}}', [['a', 'gone'], ['gone']])).toEqual([9, 0]);
});

it.each([
  ['{\n  "a": "x",\n}', 2, 11, 'no comma after the last item'],
  ['{\n  "a": "x"\n  "b": "y"\n}', 3, 3, 'a comma is missing'],
  ['{\r\n  // note\r\n  "a": "x"\r\n}', 2, 3, 'no comments'],
  ['{\n  "a": “x”\n}', 2, 8, 'straight double quotes'],
  ['{\n<<<<<<< HEAD\n}', 2, 1, 'merge conflict'],
  ['', 1, 1, 'empty'],
  ['["a"]', 1, 1, 'must be an object'],
  [`${'{"a":'.repeat(10_000)}1${'}'.repeat(10_000)}`, 1, 1, 'levels deep'],
])('explains malformed file %#', (text, line, column, words) => {
  const { error } = json.parse(text);
  expect(error?.message).toContain(words);
  expect(positionAt(findLineStarts(text), error!.offset)).toEqual({ line, column });
});
