import { expect, test } from 'vitest';
import { WriteQueue } from './WriteQueue.ts';

test('a refusal takes the waiting changes of that term with it, and no others', async () => {
  const queue = new WriteQueue();
  const sent = [];
  const results = await Promise.allSettled([
    queue.add([1], () => Promise.reject(new Error('Changed meanwhile'))),
    queue.add([1], async () => sent.push('on top of it')),
    queue.add([2], async () => sent.push('another term')),
  ]);
  await queue.add([1], async () => sent.push('afterwards'));
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
  expect(sent).toEqual(['another term', 'afterwards']);
});
