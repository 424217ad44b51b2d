import { describe, expect, onTestFinished, test } from 'vitest';
import { startFirecrawl } from '../crawler/testing/startFirecrawl.ts';
import { MODEL_KEY, replies, startModelServer } from '../models/testing/startModelServer.ts';
import { eventually } from '../testing/eventually.ts';
import { about, NO_PAGE } from './testing/pages.ts';
import { setUpAnalyses, termsOf } from './testing/setUpAnalyses.ts';

const { server, owner, api, ref, worker, allow, serve, add, get, ended, analyze, again } =
  await setUpAnalyses();

const connect = (kind, settings, apiKey) =>
  owner.trpc.connections.save.mutate({ organization: ref.organization, kind, settings, apiKey });

describe('with Firecrawl', () => {
  async function setUp(options) {
    const site = await serve(NO_PAGE);
    const pages = ['Smart Inbox', 'Flight Deck', 'Signal Tower'].map((name, index) => ({
      url: `${site.url}/${index || ''}`,
      html: about(name),
    }));
    const firecrawl = allow(await startFirecrawl({ apiKey: 'fc-key', pages, polls: 0, ...options }));
    await connect('firecrawl', { url: firecrawl.url }, 'fc-key');
    return { site, firecrawl };
  }

  test('a failure halfway keeps the pages before it', async () => {
    const { site } = await setUp({ interrupt: ({ path }) => path.includes('skip=2') && { status: 402 } });
    const analysis = await analyze(site.url);
    expect(analysis).toMatchObject({
      status: 'failed',
      failure: { reason: 'firecrawl_credits' },
      viaFirecrawl: true,
      pagesRead: 2,
    });
    expect(termsOf(analysis)).toContain('Flight Deck');
    expect(site.requests).toEqual([]);
  });

  test('a worker stops without waiting, and the next one goes on with the same crawl', async () => {
    const { site, firecrawl } = await setUp({ polls: 1 });
    const { latestAnalysis } = await add(site.url);
    await eventually(() => expect(firecrawl.calls).toHaveLength(2));
    await worker.stop();
    expect(await get(latestAnalysis)).toMatchObject({ status: 'running', finishedAt: null });

    worker.start();
    expect(await ended(latestAnalysis)).toMatchObject({ status: 'done', pagesRead: 3 });
    expect(firecrawl.calls.map(({ method }) => method).filter((method) => method !== 'GET')).toEqual([
      'POST',
    ]);
  });
});

test('the operator’s model and Firecrawl wait for credits, and tokens are recorded', async () => {
  const site = await serve({ '/': about('Smart Inbox', '/deck'), '/deck': about('Flight Deck') });
  const model = allow(
    await startModelServer(({ data }) =>
      data.candidates ? { verdicts: [] } : { product: 'An inbox.', audience: '', tone: '' },
    ),
  );
  const firecrawl = allow(await startFirecrawl({ apiKey: 'fc-key', pages: [], polls: 0 }));
  const { config } = server.services;
  const { accounts } = config;
  onTestFinished(() => void (config.accounts = accounts));
  config.accounts = {
    model: {
      settings: { provider: 'openai-compatible', url: model.url, fullModel: 'full' },
      apiKey: MODEL_KEY,
    },
    firecrawl: { settings: { url: firecrawl.url }, apiKey: 'fc-key' },
  };
  const { organization } = ref;
  await owner.trpc.credits.adjust.mutate({ organization, adjustment: { action: 'limited' } });
  const first = await analyze(site.url);
  expect(first).toMatchObject({ status: 'done', viaFirecrawl: false });
  expect(first.problems.map(({ reason }) => reason)).toEqual([
    'no_credits_for_model',
    'no_credits_for_firecrawl',
  ]);
  expect(termsOf(first)).toContain('Smart Inbox');
  expect([...model.requests, ...firecrawl.calls]).toEqual([]);

  config.accounts.firecrawl = undefined;
  await owner.trpc.credits.adjust.mutate({ organization, adjustment: { action: 'grant', credits: 1 } });
  expect((await again(first)).problems).toEqual([]);
  const [line] = (await owner.trpc.credits.ledger.query({ organization })).items;
  expect(line).toMatchObject({
    kind: 'analysis',
    project: 'web',
    model: 'full',
    authorName: 'owner',
    entries: model.requests.length,
    balanceAfter: 1,
  });
  expect(line.inputTokens).toBeGreaterThan(0);
});

test('a model that fails costs no terms, and one that works sifts and defines them', async () => {
  const site = await serve({ '/': about('Smart Inbox', '/deck'), '/deck': about('Flight Deck') });
  const model = allow(await startModelServer(() => replies.noQuota()));
  await connect('model', { provider: 'openai-compatible', url: model.url, fullModel: 'full' }, MODEL_KEY);
  await api.updateProfile.mutate({ ...ref, fields: { tone: 'Dry' } });
  const first = await analyze(site.url);
  expect(first).toMatchObject({
    status: 'done',
    result: { isRefined: false, modelFailure: { reason: 'quota' } },
  });
  expect(termsOf(first)).toContain('Smart Inbox');

  model.reply = ({ data: { candidates } }) =>
    candidates
      ? {
          verdicts: candidates.map(({ id, term }) => ({
            id,
            isTerm: term !== 'Signal Tower',
            kind: 'feature',
            doNotTranslate: false,
            definition: `About ${term}.`,
          })),
        }
      : { product: 'A shared inbox.', audience: 'Support teams.', tone: 'Warm' };
  site.routes['/deck'] = about('Flight Deck', '/tower');
  site.routes['/tower'] = about('Signal Tower');
  expect(await again(first)).toMatchObject({ result: { isRefined: true, modelFailure: null } });
  const { items } = await owner.trpc.glossary.list.query({ ...ref, status: 'candidate' });
  expect(items).toContainEqual(
    expect.objectContaining({ term: 'Smart Inbox', definition: 'About Smart Inbox.' }),
  );
  expect(JSON.stringify(model.requests.at(-1).data.candidates)).toContain('"term":"Signal Tower"');
  expect(items.map(({ term }) => term)).not.toContain('Signal Tower');
  expect((await api.profile.query(ref)).fields).toMatchObject([
    { value: 'A shared inbox.', origin: 'model' },
    { value: 'Support teams.', origin: 'model' },
    { value: 'Dry', origin: 'person' },
    { value: '', origin: null },
  ]);

  const asked = model.requests.length;
  await again(first);
  expect(model.requests).toHaveLength(asked);
});
