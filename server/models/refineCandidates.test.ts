import { afterAll, beforeEach, expect, test } from 'vitest';
import { draftProfile } from './draftProfile.ts';
import { refineCandidates } from './refineCandidates.ts';
import { TOKENS } from './testing/protocols.ts';
import { replies, startModelServer } from './testing/startModelServer.ts';
import { testModels } from './testing/testModels.ts';

const server = await startModelServer();
afterAll(server.stop);
beforeEach(() => void (server.requests = []));

const candidate = (term) => ({
  term,
  kind: 'domain',
  score: 0.5,
  frequency: 4,
  doNotTranslate: false,
  caseSensitive: false,
  examples: [{ text: `Open the ${term}.`, source: '/docs' }],
  sources: ['/docs'],
  sourceCount: 1,
  suggestions: { de: [{ text: 'Begriff', count: 2 }] },
});
const many = Array.from({ length: 50 }, (_, index) => candidate(`term ${index}`));
const verdict = (id, more = {}) => ({
  id,
  isTerm: true,
  kind: 'domain',
  doNotTranslate: false,
  definition: null,
  ...more,
});
const defineAll = ({ data }) => ({
  verdicts: data.candidates.map(({ id, term }) => verdict(id, { definition: `About ${term}` })),
});
const refine = (candidates, more = {}) =>
  refineCandidates(testModels(server, { concurrency: 1 }), {
    candidates,
    profile: { product: 'A shop' },
    locale: 'en',
    ...more,
  });

test('drops non-terms, corrects kinds and drafts definitions, and takes nothing else from the model', async () => {
  server.reply = () => ({
    verdicts: [
      verdict(2, { definition: ' A place\nfor work. ', term: 'Renamed', frequency: 900 }),
      verdict(1, { isTerm: false }),
      verdict(0, { kind: 'brand', doNotTranslate: true }),
      ...[3, -1, 0.5].map((id) => verdict(id, { term: 'Invented' })),
    ],
  });
  expect(await refine(['Acme', 'click here', 'workspace'].map(candidate))).toEqual({
    candidates: [
      { ...candidate('Acme'), kind: 'brand', doNotTranslate: true },
      { ...candidate('workspace'), definition: 'A place for work.' },
    ],
    judged: 3,
    dropped: ['click here'],
    usage: TOKENS,
    failure: undefined,
  });
  expect(server.requests).toMatchObject([{ model: 'fast', data: { profile: { product: 'A shop' } } }]);
});

test('works in batches, and halves one whose answer is cut off', async () => {
  server.reply = (request) => (server.requests.length === 2 ? replies.cutOff() : defineAll(request));
  const progress = [];
  const { candidates, failure, usage } = await refine(many, { onProgress: (done) => progress.push(done) });
  expect(server.requests.map(({ data }) => data.candidates.length)).toEqual([20, 20, 10, 10, 10]);
  expect(candidates).toEqual(many.map((it) => ({ ...it, definition: `About ${it.term}` })));
  expect([failure, usage.inputTokens, progress]).toEqual([undefined, 500, [20, 40, 50]]);
});

test('keeps what is done and leaves the rest as found when the quota ends', async () => {
  server.reply = (request) => (server.requests.length === 1 ? defineAll(request) : replies.noQuota());
  const { candidates, judged, failure } = await refine(many);
  expect([judged, failure?.reason, server.requests.length]).toEqual([20, 'quota', 2]);
  expect(candidates[19].definition).toBe('About term 19');
  expect(candidates.slice(20)).toEqual(many.slice(20));
});

test.for([replies.malformed(), { verdicts: [] }])(
  'leaves the list as found after a useless answer',
  async (reply) => {
    server.reply = () => reply;
    const found = many.slice(0, 4);
    expect(await refine(found)).toMatchObject({
      candidates: found,
      judged: 0,
      failure: { reason: 'malformed' },
    });
  },
);

test('drafts a profile from short excerpts without navigation or repeated text', async () => {
  const documents = Array.from({ length: 100 }, (_, page) => ({
    source: `/page-${page}`,
    blocks: [
      { role: 'navigation', text: 'Sign in' },
      { role: 'heading', text: 'Acme ships parcels' },
      ...many.map(({ term }) => ({ role: 'body', text: `Page ${page} explains ${term} at some length.` })),
    ],
  }));
  server.reply = () => ({ product: 'Parcel shipping. ', audience: '', tone: '😀'.repeat(300) });
  const { value } = await draftProfile(testModels(server), { documents, locale: 'en' });
  expect(value).toEqual({ product: 'Parcel shipping.', audience: '', tone: `${'😀'.repeat(99)}…` });
  const [{ prompt, model }] = server.requests;
  expect(model).toBe('full');
  expect(prompt.length).toBeLessThan(8000);
  expect(prompt.match(/Acme ships parcels|Sign in|Page 11 explains term 0/g)).toHaveLength(2);
});
