import { eq } from 'drizzle-orm';
import { expect } from 'vitest';
import { creditEntries, reviewScores } from '#db/schema/index.ts';
import type { ModelRequest } from '../../models/testing/startModelServer.ts';
import { reviewReplies } from '../../reviews/testing/reviewReplies.ts';
import { eventually } from './eventually.ts';
import { holdAnswers } from './holds.ts';
import type { JobCase, Scene } from './JobCase.ts';

// Each organization has just the credits that its run needs. A second charge would leave too few, and so does the
// hold of a dead worker, for as long as that lasts.

function grant({ api, organization }: Scene, credits: number) {
  return api.credits.adjust.mutate({ organization, adjustment: { action: 'grant', credits } });
}

async function expectCharged({ db, owner, organization, organizationId }: Scene, credits: number) {
  const ledger = await db
    .select()
    .from(creditEntries)
    .where(eq(creditEntries.organizationId, organizationId));
  expect(ledger.reduce((sum, entry) => sum + entry.credits, 0)).toBe(credits);
  const balance = await owner.trpc.credits.balance.query({ organization });
  expect(balance.balance).toBe(ledger.reduce((sum, entry) => sum + entry.change, 0));
  return balance;
}

/** Answers the requests that have one of these fields, and leaves the rest to the other cases. */
function answer({ model }: Scene, fields: string[], reply: (request: ModelRequest) => unknown): void {
  const others = model.reply;
  model.reply = (request) => (fields.some((field) => field in request.data) ? reply : others)(request);
}

/** Held in its second request to the model, when the first is paid for. */
export const translate: JobCase = async (scene) => {
  const { api, owner, ref, strings } = scene;
  const sources = Array.from({ length: 40 }, (_, n) => `Open door${n}`);
  await strings.push(Object.fromEntries(sources.map((en, n) => [`k${n}`, { en }])));
  await grant(scene, 80);
  const hold = holdAnswers();
  const asked: string[] = [];
  answer(scene, ['segments'], async ({ data }) => {
    const segments: { id: number; text: string }[] = data.segments;
    asked.push(...segments.map(({ text }) => text));
    if (segments.some(({ text }) => text === 'Open door39')) await hold.pass();
    return { translations: segments.map(({ id, text }) => ({ id, text: `Übersetzt ${text}` })) };
  });
  const { id } = await api.machine.start.mutate({ ...ref, languages: ['de'] });
  return {
    reached: () => Promise.all([hold.reached(), eventually(() => expectCharged(scene, 64))]),
    release: hold.release,
    async check() {
      const run = await owner.trpc.machine.get.query({ ...ref, machineRun: id });
      expect(run).toMatchObject({ status: 'done', failure: null, translated: 40, credits: 80 });
      const stored = await strings.list('language=de&limit=100');
      expect(stored.map(({ text }) => text).toSorted()).toEqual(
        sources.map((en) => `Übersetzt ${en}`).toSorted(),
      );
      expect(await expectCharged(scene, 80)).toMatchObject({ balance: 0, held: 0 });
      expect(asked.filter((text) => text === 'Open door0')).toHaveLength(1);
    },
  };
};

/** Held at its second text, when the first is paid for. Each costs three credits for each of four words. */
export const review: JobCase = async (scene) => {
  const { api, owner, db, ref, strings, projectId } = scene;
  await strings.push({
    first: { en: 'A gift for you', de: 'Ein Gift für Sie' },
    second: { en: 'A gift for us', de: 'Ein Gift für uns' },
  });
  await grant(scene, 24);
  const hold = holdAnswers();
  const issues = [{ originalSegment: 'Gift', suggestedFix: 'Geschenk' }];
  const judge = reviewReplies((text) => (text.includes('Gift') ? { score: 30, issues } : { score: 98 }));
  answer(scene, ['translation', 'passages'], async (request) => {
    if (request.data.translation === 'Ein Geschenk für uns') await hold.pass();
    return judge(request);
  });
  const { id } = await api.reviews.start.mutate(ref);
  return {
    reached: () => Promise.all([hold.reached(), eventually(() => expectCharged(scene, 12))]),
    release: hold.release,
    async check() {
      const run = await strings.send('GET', `/reviews/${id}`);
      expect(run).toMatchObject({ status: 'done', failure: null, reviewed: 2, suggestions: 2, credits: 24 });
      expect((await owner.trpc.reviews.suggestions.query(ref)).total).toBe(2);
      expect(await db.$count(reviewScores, eq(reviewScores.projectId, projectId))).toBe(2);
      expect(await expectCharged(scene, 24)).toMatchObject({ balance: 0, held: 0 });
    },
  };
};
