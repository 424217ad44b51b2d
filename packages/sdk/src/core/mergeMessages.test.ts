import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeMessages } from './mergeMessages.ts';

test('__proto__ is an ordinary key', () => {
  const merged = mergeMessages(JSON.parse('{"__proto__":{"a":"1"}}'), JSON.parse('{"__proto__":{"b":"2"}}'));
  expect(JSON.stringify(merged)).toBe('{"__proto__":{"b":"2","a":"1"}}');
  expect(Object.getPrototypeOf(merged)).toBe(Object.prototype);
  expect({}).not.toHaveProperty('a');
});

test('a list is taken whole, and an empty text is kept', () => {
  expect(mergeMessages({ list: ['a'], text: '' }, { list: ['x', 'y'], text: 'x' })).toEqual({
    list: ['a'],
    text: '',
  });
});

test('all that the specific messages say survives, and neither side changes', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const messages = fc.dictionary(key, fc.oneof(fc.string(), fc.dictionary(key, fc.string())));
  fc.assert(
    fc.property(messages, messages, (specific, general) => {
      const before = JSON.stringify([specific, general]);
      expect(mergeMessages(specific, general)).toMatchObject(specific);
      expect(JSON.stringify([specific, general])).toBe(before);
    }),
    { seed: 5 },
  );
});
