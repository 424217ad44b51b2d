import { eq } from 'drizzle-orm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { contextSources } from '#db/schema/index.ts';
import { startSite } from '../crawler/testing/startSite.ts';
import { startGitServer } from '../repositories/testing/startGitServer.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { addMember } from '../testing/scenes.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { fillProfile } from './fillProfile.ts';
import { loadProfile } from './profile.ts';
import { NO_PAGE } from './testing/pages.ts';
import { setUpAnalyses, termsOf } from './testing/setUpAnalyses.ts';

const { server, db, owner, api, project, ref, allow, add, analyze, again, rest } = await setUpAnalyses();

describe('a repository', () => {
  const TOKEN = 'a-token-for-reading';

  test('gives its stack, its terms and a health report', async () => {
    const started = await startGitServer();
    const git = allow(started, started.close);
    const inbox = {
      title: 'Smart Inbox',
      open: 'Open the Smart Inbox',
      empty: 'Your Smart Inbox is empty, {name}',
    };
    const { url, commit } = git.publish(
      'acme/web',
      {
        'package.json': { dependencies: { next: '16.0.0', 'next-intl': '4.0.0' } },
        'messages/en.json': { inbox },
        'messages/de.json': { inbox: { title: 'Posteingang' } },
      },
      { token: TOKEN },
    );
    const refused = await analyze(url, { kind: 'repository' });
    expect(refused).toMatchObject({ status: 'failed', failure: { reason: 'repository_not_found' } });

    await api.updateSource.mutate({ ...ref, source: refused.sourceId, token: TOKEN });
    const analysis = await again(refused);
    expect(analysis).toMatchObject({
      status: 'done',
      repository: {
        commit,
        branch: 'main',
        stack: { libraries: ['next-intl'], namespaces: [{ name: 'inbox', keys: 3 }] },
      },
      report: { commit },
    });
    expect(termsOf(analysis)).toContain('Smart Inbox');
    expect((await rest('GET', '/reports')).json.items).toMatchObject([{ id: analysis.reportId, commit }]);
    expect((await api.profile.query(ref)).fields.at(-1)).toMatchObject({
      value: expect.stringContaining('next-intl'),
      origin: 'statistics',
    });
  });

  test('keeps its token secret, and drops it when the host changes', async () => {
    const added = await add('git@git.example:acme/web.git', {
      kind: 'repository',
      token: TOKEN,
      folder: './apps\\web/',
      start: false,
    });
    expect(added).toMatchObject({ url: 'https://git.example/acme/web', folder: 'apps/web', hasToken: true });
    expect(
      JSON.stringify([added, await rest('GET', '/sources'), await db.select().from(contextSources)]),
    ).not.toContain(TOKEN);

    async function hasTokenAfter(changes) {
      await api.updateSource.mutate({ ...ref, source: added.id, ...changes });
      return (await api.sources.query(ref))[0].hasToken;
    }
    expect(await hasTokenAfter({ url: 'https://git.example/acme/shop' })).toBe(true);
    expect(await hasTokenAfter({ url: 'https://other.example/acme/shop' })).toBe(false);
    expect(await hasTokenAfter({ url: 'https://git.example/acme/shop', token: TOKEN })).toBe(true);
    expect(await hasTokenAfter({ url: 'http://git.example/acme/shop' })).toBe(false);
    expect(await hasTokenAfter({ token: TOKEN })).toBe(true);
    expect(await hasTokenAfter({ token: null })).toBe(false);
  });

  test('that the project names is offered until one is a source', async () => {
    const repositoryUrl = 'https://git.example/acme/web';
    await owner.trpc.projects.update.mutate({ ...ref, repositoryUrl });
    expect(await api.setup.query(ref)).toMatchObject({ offeredRepository: repositoryUrl, hasModel: false });
    await add(repositoryUrl, { kind: 'repository', start: false });
    expect(await api.setup.query(ref)).toMatchObject({ offeredRepository: null });
  });
});

test('a source with a bad address or setting is refused, and so is one too many', async () => {
  const unlisted = await startSite(NO_PAGE);
  onTestFinished(unlisted.stop);
  const save = (url, settings = {}) => add(url, { start: false, ...settings });
  for (const url of ['ftp://shop.example', 'https://me:secret@shop.example', 'not an address'])
    await expectRefusal(save(url), 'invalid_url');
  await expectRefusal(save(unlisted.url), 'private_address');
  await expectRefusal(save('shop.example', { maxPages: 2001 }), 'invalid_input');
  await expectRefusal(save('git.example/web', { kind: 'repository', folder: 'apps/../..' }), 'invalid_input');

  expect(await save('shop.example/docs#top')).toMatchObject({ url: 'https://shop.example/docs' });
  expect(await save('https://me@git.example/acme/web.git', { kind: 'repository' })).toMatchObject({
    url: 'https://git.example/acme/web.git',
  });
  await expectRefusal(save('https://me:secret@git.example/acme/web', { kind: 'repository' }), 'invalid_url');
  await Promise.all(Array.from({ length: 18 }, () => save('shop.example')));
  await expectRefusal(save('shop.example'), 'too_many_sources');
});

describe('the profile', () => {
  async function prepare() {
    await stringsClient(server, project).push(SHOP);
    const { id } = await add('shop.example', { start: false });
    const [{ projectId }] = await db.select().from(contextSources).where(eq(contextSources.id, id));
    return {
      projectId,
      fill: (origin, values) => fillProfile(server.services, projectId, { origin, values }),
    };
  }

  test("keeps a person's text over a model's, and a model's over statistics", async () => {
    const { projectId, fill } = await prepare();
    await fill('statistics', { product: 'Counted', audience: 'Counted', tone: 'Counted' });
    await fill('model', { product: 'Drafted', audience: 'Drafted' });
    await api.updateProfile.mutate({ ...ref, fields: { product: 'Written', tone: 'Counted' } });
    await fill('model', { product: 'Drafted again' });
    await fill('statistics', { product: 'Recounted', audience: 'Recounted', tone: 'Recounted' });
    expect(await loadProfile(db, projectId)).toMatchObject({
      product: 'Written',
      audience: 'Drafted',
      tone: 'Recounted',
    });

    await api.updateProfile.mutate({ ...ref, fields: { product: '' } });
    await fill('statistics', { product: 'Recounted' });
    expect(await loadProfile(db, projectId)).toMatchObject({ product: 'Recounted' });
    await expectRefusal(api.updateProfile.mutate({ ...ref, fields: { tone: 'A\0' } }), 'invalid_input');
  });

  test('shares formality with the quality checks, and never refills what someone has cleared', async () => {
    const { projectId, fill } = await prepare();
    const german = async () => (await api.profile.query(ref)).formality.find(({ code }) => code === 'de');
    await fill('statistics', { formality: { de: 'formal', fr: 'formal' } });
    expect(await german()).toMatchObject({ value: 'formal', origin: 'statistics' });
    const { settings, recheck } = await owner.trpc.quality.settings.query(ref);
    expect([settings.formality, recheck]).toEqual([{ de: 'formal' }, { done: 0, total: 3 }]);

    await owner.trpc.quality.updateSettings.mutate({ ...ref, settings: { formality: { de: 'informal' } } });
    expect(await german()).toMatchObject({ value: 'informal', origin: 'person' });
    await api.updateProfile.mutate({ ...ref, formality: { de: null } });
    await fill('statistics', { formality: { de: 'formal' } });
    expect((await loadProfile(db, projectId)).formality).toEqual({});

    await owner.trpc.instance.setSignUpOpen.mutate({ open: true });
    const reviewer = await server.signUp('reviewer@example.com');
    await addMember(owner, ref.organization, reviewer, 'reviewer');
    await expectRefusal(
      reviewer.trpc.analyses.updateProfile.mutate({ ...ref, formality: { de: 'formal' } }),
      'forbidden',
    );
  });
});
