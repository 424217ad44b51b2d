import { and, eq } from 'drizzle-orm';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { organizations, projects, reviewScores } from '#db/schema/index.ts';
import { watchAlerts } from '../alerts/testing/watchAlerts.ts';
import { readBalance } from '../credits/account.ts';
import { adjustCredits } from '../credits/adjustCredits.ts';
import { replies, startModelServer } from '../models/testing/startModelServer.ts';
import { stringsClient } from '../testing/sampleStrings.ts';
import { createTestProject } from '../testing/scenes.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { startTestServer } from '../testing/testServer.ts';
import { workOnRun } from './runs/workOnRun.ts';
import { reviewReplies } from './testing/reviewReplies.ts';

const STRINGS = {
  welcome: { en: 'You have {count} new messages', de: 'Du hast {count} neue Nachrichten' },
  cart: { en: 'Your cart', de: 'Ihr Warenkorb', fr: 'Votre panier' },
  gift: { en: 'A gift for {name}', de: 'Ein Gift für {name}' },
  stiff: { en: 'That makes sense', de: 'Das macht Sinn' },
  missing: { en: 'Not translated' },
};
/** Four, two, three and three German words, and two French ones. */
const WORST_CASE = 14 * 3;

const OPINIONS = [
  ['Du hast', 72, 'register_mismatch', 'Sie haben'],
  ['Gift', 30, 'false_friend', 'Geschenk'],
  // This fix would add a placeholder, so no polish is kept.
  ['macht', 85, 'unnatural_phrasing', '{ergibt}'],
];
const judge = reviewReplies((text) => {
  const found = OPINIONS.find(([segment]) => text.includes(segment));
  if (!found) return { score: 98 };
  const [originalSegment, score, issueType, suggestedFix] = found;
  return { score, issues: [{ originalSegment, issueType, suggestedFix }] };
});

let model, server, owner, reviews, ref, strings, ids;

beforeAll(async () => {
  model = await startModelServer();
  server = await startTestServer({ ...model.environment, LOCALENS_MODEL_CONCURRENCY: '2' });
  owner = await server.signUp('owner@example.com');
  ({ reviews } = owner.trpc);
});
afterAll(() => (model.stop(), server.stop()));
beforeEach(async () => {
  Object.assign(model, { reply: judge, requests: [], mostAtOnce: 0 });
  const project = await createTestProject(owner);
  ({ ref } = project);
  strings = stringsClient(server, project);
  await strings.push(STRINGS, { locales: ['en', 'de', 'fr'] });
  [ids] = await server.services.db
    .select({ organizationId: organizations.id, projectId: projects.id })
    .from(projects)
    .innerJoin(
      organizations,
      and(eq(organizations.id, projects.organizationId), eq(organizations.slug, ref.organization)),
    );
});

const start = (settings = {}) => reviews.start.mutate({ ...ref, ...settings });
const estimate = (settings = {}) => reviews.estimate.query({ ...ref, ...settings });
const at = ({ id }) => ({ ...ref, reviewRun: id });
const list = async (filter = {}) => (await reviews.suggestions.query({ ...ref, ...filter })).items;
const listKeys = async (filter?) => (await list(filter)).map(({ key }) => key);
const decide = (action, ...chosen) =>
  reviews.decide.mutate({ ...ref, action, ids: chosen.map(({ id }) => id) });
const save = async (name, text, language = 'de') =>
  owner.trpc.translations.save.mutate({ ...(await strings.find(name, language)).at, text });
const credit = (action, credits) =>
  adjustCredits(
    server.services.db,
    ids.organizationId,
    { action, credits },
    { authorId: null, authorName: '' },
  );
const balance = async () => (await readBalance(server.services.db, ids.organizationId)).balance;

async function work({ id }, stopping = new AbortController().signal) {
  await workOnRun(server.services, { runId: id, ...ids }, { attempt: 1, stopping });
  return strings.send('GET', `/reviews/${id}`);
}
const review = async (settings?) => work(await start(settings));

/** Keeps back the model's first answer about a text, until `release`. */
function holdBack(text) {
  const [reached, released] = [Promise.withResolvers(), Promise.withResolvers()];
  model.reply = async (request) => {
    if (request.data.translation === text) {
      model.reply = judge;
      reached.resolve();
      await released.promise;
    }
    return judge(request);
  };
  return { reached: reached.promise, release: released.resolve };
}

test('a run scores every translation, charges for what it polishes, and changes no text', async () => {
  await credit('grant', 100);
  expect(await strings.send('POST', '/review-estimates', {})).toEqual({
    texts: 5,
    words: 14,
    credits: WORST_CASE,
    isCut: false,
  });
  const run = await work(await strings.send('POST', '/reviews', {}));
  expect(run).toMatchObject({
    status: 'done',
    total: 5,
    reviewed: 5,
    suggestions: 3,
    averageScore: 76.6,
    credits: 21,
  });
  expect(await balance()).toBe(79);
  expect(model.mostAtOnce).toBeLessThanOrEqual(2);
  expect((await strings.send('GET', '/suggestions')).items).toMatchObject([
    { key: 'gift', language: 'de', score: 30, polishedText: 'Ein Geschenk für {name}', polishedScore: 98 },
    { key: 'welcome', polishedText: 'Sie haben {count} neue Nachrichten' },
    { key: 'stiff', polishedText: null, issues: [{ issueType: 'unnatural_phrasing' }] },
  ]);
  expect((await strings.find('gift')).row.text).toBe(STRINGS.gift.de);

  expect(await listKeys({ issueType: 'register_mismatch' })).toEqual(['welcome']);
  expect(await listKeys({ language: 'fr' })).toEqual([]);
  const page = await reviews.suggestions.query({ ...ref, limit: 2 });
  expect([page.total, await listKeys({ cursor: page.nextCursor })]).toEqual([3, ['stiff']]);
  expect((await reviews.setup.query(ref)).languages).toEqual([
    { code: 'de', open: 3 },
    { code: 'fr', open: 0 },
  ]);
});

test('languages, scope and a minimum of words choose the texts', async () => {
  const count = async (settings) => (await estimate(settings)).texts;
  expect([
    await count({ languages: ['FR', 'fr'] }),
    await count({ minWords: 3 }),
    await count({ scope: 'machine' }),
  ]).toEqual([1, 3, 0]);
  await expectRefusal(start({ scope: 'machine' }), 'invalid_input');
  await expectRefusal(start({ languages: ['en'] }), 'invalid_input');
  await review();
  expect([await count({}), await count({ scope: 'all' })]).toEqual([0, 5]);

  const { keyId } = (await strings.find('missing')).row;
  await strings.send('PUT', `/translations/${keyId}/de`, { text: 'Nicht übersetzt', origin: 'machine' });
  await save('cart', 'Your basket', 'en');
  expect([await count({}), await count({ scope: 'machine' })]).toEqual([3, 1]);
});

test('accepting writes a draft with history, and undoing brings back the approved text', async () => {
  const { at: where } = await strings.find('gift');
  await owner.trpc.translations.review.mutate({
    ...where,
    action: 'approve',
    selection: { items: [{ ...where, source: STRINGS.gift.en }] },
  });
  const { row: before } = await strings.find('gift');
  const quality = await strings.send('GET', '/quality');
  await review();
  const [gift, welcome, stiff] = await list();
  expect([gift.isApproved, welcome.isApproved]).toEqual([true, false]);

  expect(await decide('accept', gift, welcome, stiff)).toEqual({
    done: [gift.id, welcome.id],
    refused: [{ id: stiff.id, reason: 'noPolish' }],
  });
  expect((await strings.find('gift')).row).toMatchObject({
    text: gift.polishedText,
    state: 'draft',
    origin: 'person',
  });
  expect((await owner.trpc.translations.history.query(where)).items[0]).toMatchObject({
    text: gift.polishedText,
    authorName: 'owner',
  });
  expect(await listKeys({ status: 'accepted' })).toEqual(['gift', 'welcome']);
  expect((await estimate()).texts).toBe(0);

  await decide('reopen', gift, welcome);
  expect((await strings.find('gift')).row).toEqual({
    ...before,
    version: before.version + 2,
    updatedAt: expect.any(String),
  });
  expect(await strings.send('GET', '/quality')).toEqual(quality);
  expect(await listKeys()).toEqual(['gift', 'welcome', 'stiff']);
});

test('an edit of the text or its source retires a suggestion, and nothing is written over it', async () => {
  await review();
  const [gift, welcome, stiff] = await list();
  await decide('accept', welcome);
  await save('welcome', 'Sie haben {count} ungelesene Nachrichten');
  await save('gift', 'Ein Präsent für {name}');
  await save('stiff', 'That is sensible', 'en');
  expect(await list()).toEqual([]);
  for (const [action, suggestion] of [
    ['accept', gift],
    ['reopen', welcome],
    ['reject', stiff],
  ])
    expect(await decide(action, suggestion)).toEqual({
      done: [],
      refused: [{ id: suggestion.id, reason: 'changed' }],
    });
  expect((await strings.list()).map(({ text }) => text)).toEqual(
    expect.arrayContaining(['Ein Präsent für {name}', 'Sie haben {count} ungelesene Nachrichten']),
  );
});

test('a check that was made blocking since the review stops an accept', async () => {
  await review();
  const [gift] = await list();
  await owner.trpc.quality.updateSettings.mutate({
    ...ref,
    settings: { lengths: [{ keys: 'gift', max: 12 }] },
  });
  expect((await decide('accept', gift)).refused).toEqual([{ id: gift.id, reason: 'blocked' }]);
});

test('a rejected suggestion is not made or paid for again, even if it is rejected during a run', async () => {
  await review();
  const [gift, welcome, stiff] = await list();
  await decide('reject', gift);
  const { reached, release } = holdBack(STRINGS.stiff.de);
  const running = review({ scope: 'all' });
  await reached;
  await decide('reject', stiff);
  release();
  expect(await running).toMatchObject({ total: 4, suggestions: 1 });
  expect([await listKeys(), await listKeys({ status: 'rejected' })]).toEqual([
    ['welcome'],
    ['gift', 'stiff'],
  ]);
  // The second run may have polished it differently, so the old id no longer accepts anything.
  await expectRefusal(decide('accept', welcome), 'not_found');
});

test('too few credits refuse a start, and running out halfway keeps what is done', async () => {
  const alerts = await watchAlerts(server, owner, ref, { conditions: ['job_failed'] });
  await credit('grant', WORST_CASE - 1);
  await expectRefusal(start(), 'out_of_credits');
  await credit('grant', 1);
  const run = await start();
  await expectRefusal(start(), 'run_under_way');
  // Enough to hold the first two, of which one is then paid for.
  await credit('take_back', WORST_CASE - 18);
  const stopped = await work(run);
  expect(stopped).toMatchObject({
    status: 'failed',
    failure: { reason: 'out_of_credits' },
    reviewed: 2,
    credits: 12,
  });
  expect(await listKeys()).toEqual(['welcome']);

  await expectRefusal(reviews.resume.mutate(at(run)), 'out_of_credits');
  await credit('grant', 30);
  await reviews.resume.mutate(at(run));
  expect(await work(run)).toMatchObject({ status: 'done', failure: null, reviewed: 5, credits: 21 });
  expect(await balance()).toBe(18 + 30 - 21);
  expect(await alerts.take()).toMatchObject([
    { status: 'firing', job: { name: 'review', error: expect.stringContaining('credits') } },
    { status: 'recovered' },
  ]);
  await expectRefusal(reviews.resume.mutate(at(run)), 'conflict');
});

test('a worker that takes over pays for nothing twice, even if the first one wakes up', async () => {
  await credit('grant', 100);
  const run = await start();
  const { reached, release } = holdBack(STRINGS.gift.de);
  const stalled = work(run);
  await reached;
  const successor = work(run);
  await vi.waitFor(
    () =>
      expect(
        model.requests.filter(({ data }) => data.translation === STRINGS.gift.de).length,
      ).toBeGreaterThan(1),
    { timeout: 5000 },
  );
  release();
  await stalled;
  expect(await successor).toMatchObject({ status: 'done', reviewed: 5, suggestions: 3, credits: 21 });
  expect(await balance()).toBe(79);
  expect((await reviews.scores.query(ref)).reviews).toBe(5);
});

test('a stopping worker hands over, and a cancel keeps what is done', async () => {
  const run = await start();
  const stopping = new AbortController();
  const first = holdBack(STRINGS.gift.de);
  const leaving = work(run, stopping.signal);
  await first.reached;
  await vi.waitFor(async () => expect((await strings.send('GET', `/reviews/${run.id}`)).reviewed).toBe(4), {
    timeout: 5000,
  });
  stopping.abort();
  expect(await leaving).toMatchObject({ status: 'queued', reviewed: 4 });

  const second = holdBack(STRINGS.gift.de);
  const running = work(run);
  await second.reached;
  expect(await strings.send('POST', `/reviews/${run.id}/cancel`)).toMatchObject({ isCancelling: true });
  expect(await running).toMatchObject({ status: 'cancelled', isCancelling: false, reviewed: 4, credits: 12 });
  expect(await listKeys()).toEqual(['welcome', 'stiff']);
  for (const { release } of [first, second]) release();
});

test('a text without a usable answer gets no score and can be retried, and a used-up quota ends the run', async () => {
  model.reply = (request) =>
    request.data.translation === STRINGS.gift.de ? replies.malformed() : judge(request);
  const run = await review();
  expect(run).toMatchObject({ status: 'done', reviewed: 4, failed: 1, failure: { reason: 'malformed' } });
  model.reply = replies.noQuota;
  await reviews.resume.mutate(at(run));
  expect(await work(run)).toMatchObject({
    status: 'failed',
    reviewed: 4,
    failed: 0,
    failure: { reason: 'quota' },
  });
  model.reply = judge;
  await reviews.resume.mutate(at(run));
  expect(await work(run)).toMatchObject({ status: 'done', reviewed: 5, failure: null });
});

test('a model that never answers usably ends the run early', async () => {
  await strings.push(
    Object.fromEntries(
      Array.from({ length: 30 }, (_, n) => [`k${n}`, { en: `Item ${n}`, de: `Artikel ${n}` }]),
    ),
  );
  model.reply = replies.refusal;
  const run = await review();
  expect(run).toMatchObject({
    status: 'failed',
    reviewed: 0,
    averageScore: null,
    failure: { reason: 'refused' },
  });
  expect(run.failed).toBeLessThan(15);
});

test("the scores of all of a project's reviews are summed by day and by language", async () => {
  await review();
  const yesterday = new Date(Date.now() - 86_400_000);
  await server.services.db.insert(reviewScores).values([
    { ...ids, locale: 'pt-BR', score: 50, issueTypes: ['omission', 'omission'], createdAt: yesterday },
    {
      ...ids,
      locale: 'de',
      score: 0,
      issueTypes: ['other'],
      createdAt: new Date(Date.now() - 10 * 86_400_000),
    },
  ]);
  expect(await strings.send('GET', '/quality/reviews?days=7')).toMatchObject({
    reviews: 6,
    score: 72.1,
    days: [
      { day: yesterday.toISOString().slice(0, 10), score: 50 },
      { reviews: 5, score: 76.6, polishedScore: 95.4 },
    ],
    languages: [
      { code: 'pt-BR', issues: { omission: 2 } },
      {
        code: 'de',
        score: 71.2,
        issues: { false_friend: 1, register_mismatch: 1, unnatural_phrasing: 1, other: 0 },
      },
      { code: 'fr', score: 98 },
    ],
  });
  expect(await reviews.scores.query({ ...ref, language: 'pt_br' })).toMatchObject({ reviews: 1 });
  const other = await createTestProject(owner);
  expect(await reviews.scores.query(other.ref)).toMatchObject({ reviews: 0, score: null, days: [] });
});

test('without a model, a start is refused with the remedy, and nothing is scored', async () => {
  const bare = await startTestServer();
  onTestFinished(() => bare.stop());
  const { send, push } = stringsClient(bare, await createTestProject(await bare.signUp('owner@example.com')));
  await push(STRINGS, { locales: ['en', 'de', 'fr'] });
  await expect(send('POST', '/reviews', {})).rejects.toThrow(/^409 .*under Connections/);
  expect(await send('GET', '/quality/reviews')).toMatchObject({ reviews: 0, score: null });
});
