import { MAX_PUSH_BYTES, MAX_TEXT_LENGTH, MAX_TEXTS_PER_PUSH } from '@localens/engine/strings';
import { expect, test } from 'vitest';
import { splitIntoBatches } from './splitIntoBatches.ts';

const keyOf = (name, texts, category?) => ({
  namespace: '',
  path: [category ? `${name}_${category}` : name],
  texts,
  ...(category && { plural: { type: 'cardinal', category, sourceArguments: [] } }),
});

test('every key is sent once, in order, with the rest of its plural', () => {
  const texts = Object.fromEntries(Array.from({ length: 70 }, (_, index) => [`l${index}`, 'x']));
  const keys = Array.from({ length: 200 }, (_, index) =>
    [undefined, 'one', 'other'].map((category) => keyOf(`k${index}`, texts, category)),
  ).flat();
  const batches = splitIntoBatches(keys);
  expect(batches.flat()).toEqual(keys);
  expect(batches.length).toBeGreaterThan(2);
  for (const { length } of batches)
    expect([length % 3, length * 70 <= MAX_TEXTS_PER_PUSH]).toEqual([0, true]);
});

test('long texts make smaller batches', () => {
  const keys = Array.from({ length: 120 }, (_, index) =>
    keyOf(`k${index}`, { ja: '語'.repeat(MAX_TEXT_LENGTH) }),
  );
  const sizes = splitIntoBatches(keys).map((batch) => Buffer.byteLength(JSON.stringify(batch)));
  expect(Math.max(...sizes)).toBeLessThan(MAX_PUSH_BYTES);
});
