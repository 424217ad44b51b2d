import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { replies, startModelServer } from '../../models/testing/startModelServer.ts';
import { testModels } from '../../models/testing/testModels.ts';
import { faithful, itemsOf, LANGUAGES } from '../testing/sampleItems.ts';
import { createModelEngine } from './createModelEngine.ts';

const model = await startModelServer();
beforeEach(() => void Object.assign(model, { reply: faithful, requests: [] }));
afterAll(model.stop);

const brief = { product: '', audience: '', tone: '', formality: undefined };
const ask = (texts, limits) =>
  createModelEngine(testModels(model, limits).full, brief, () => {}).translate(
    itemsOf(...texts).map((item) => ({ text: item.source, marks: {}, terms: [], item })),
    LANGUAGES,
  );
const sizes = () => model.requests.map(({ data }) => data.segments.length);
const ALL = ['A', 'B', 'C', 'D'];
const TRANSLATED = ALL.map((text) => ({ text: `DE ${text}` }));
const renumbered = (ids) => (request) => ({
  translations: ids.map((id, index) => ({ id, text: `DE ${request.data.segments[index]?.text ?? 'E'}` })),
});

test.each([
  ['is malformed', replies.malformed, [4, 2, 2]],
  ['is cut off', replies.cutOff, [4, 2, 2]],
  ['has another shape', () => ({ translations: ['DE A'] }), [4, 2, 2]],
  ['is empty', () => ({ translations: [] }), [4, 2, 2]],
  ['counts from zero', renumbered([0, 1, 2, 3]), [4, 2, 2]],
  ['gives an id two texts', renumbered([1, 2, 2, 3]), [4, 2, 2]],
  ['leaves out ids', renumbered([1]), [4, 3]],
  ['has an extra id', renumbered([1, 2, 3, 4, 5]), [4]],
  ['is a 429', () => replies.rateLimited(0), [4, 4]],
])('gives each text its own translation after a reply that %s', async (_, first, expected) => {
  model.reply = (request) => (model.requests.length === 1 ? first(request) : faithful(request));
  expect(await ask(ALL)).toEqual(TRANSLATED);
  expect(sizes()).toEqual(expected);
});

test('isolates the text that is refused', async () => {
  model.reply = (request) =>
    request.data.segments.some(({ text }) => text === 'C') ? replies.refusal() : faithful(request);
  expect(await ask(ALL)).toEqual(TRANSLATED.with(2, { problem: expect.stringContaining('declined') }));
});

test('halves a batch that timed out, and stops at the second time-out', async () => {
  const timeouts = vi.spyOn(AbortSignal, 'timeout');
  model.reply = replies.hang;
  await expect(ask(ALL, { timeoutMilliseconds: 100 })).rejects.toThrow('did not answer in time');
  expect(timeouts).toHaveBeenCalledTimes(2);
  timeouts.mockRestore();
});

test('stops paying a model that never answers in the form asked for', async () => {
  model.reply = replies.malformed;
  await expect(ask([...'ABCDEFGHIJKLMNOP'])).rejects.toMatchObject({ reason: 'engine_failed' });
  expect(model.requests.length).toBeLessThan(16);
});

test('stops at a wrong key', async () => {
  await expect(ask(ALL, { apiKey: 'wrong' })).rejects.toThrow('did not accept the key');
  expect(sizes()).toEqual([4]);
});
