import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { and, eq, getTableColumns, getTableName, isNotNull, sql } from 'drizzle-orm';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import * as schema from '#db/schema/index.ts';
import { maintenanceProcessor } from '#workers/maintenance.ts';
import { startTranslateWorker } from '#workers/translate.ts';
import { serveBadge } from '../badge/serveBadge.ts';
import { syncGlossary } from '../deepl/syncGlossary.ts';
import { startDeepl } from '../deepl/testing/startDeepl.ts';
import { mirrorProject } from '../mirror/mirrorProject.ts';
import { startModelServer } from '../models/testing/startModelServer.ts';
import { recheckProject } from '../quality/recheckProject.ts';
import { buildPreview } from '../releases/buildPreview.ts';
import { buildRelease } from '../releases/buildRelease.ts';
import { eventually } from '../testing/eventually.ts';
import { sampleReport } from '../testing/sampleReports.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { startTestCdn } from '../testing/startTestCdn.ts';
import { purgeDeleted } from './purgeDeleted.ts';
import { descendsFrom, fillEveryTable, readEveryTable, TABLES } from './testing/everyTable.ts';
import { setUpDeletion } from './testing/setUpDeletion.ts';

const { jobs, organizations, projects, users } = schema;
const [model, deepl] = await Promise.all([startModelServer(), startDeepl()]);
afterAll(() => {
  model.stop();
  deepl.stop();
});
const { server, db, owner, scene, ref, mirror, purge, rowsOf, publish, mirrored } = await setUpDeletion({
  ...model.environment,
  LOCALENS_ALLOW_HOSTS: deepl.host,
});

const countDoomed = () => db.$count(organizations, isNotNull(organizations.deletion));

async function createProject(slug) {
  const at = { ...ref, project: slug };
  await owner.trpc.projects.create.mutate({ organization: ref.organization, slug });
  const { apiKey: key } = await owner.trpc.apiKeys.create.mutate({ ...at, name: 'CI' });
  return { ref: at, key };
}

describe('the schema', () => {
  test('has an index for each foreign key, so that no deletion reads a whole table for each row', async () => {
    const unindexed = await db.execute(sql`
      select conname from pg_constraint
      where contype = 'f' and connamespace = 'public'::regnamespace and not exists (
        select from pg_index
        where indrelid = conrelid and indkey[0] = any(conkey)
          and coalesce(pg_get_expr(indpred, indrelid), 'IS NOT NULL') like '%IS NOT NULL%')`);
    expect(unindexed.map(({ conname }) => conname)).toEqual([]);
  });

  test.for([
    ['projectId', projects, ['credit_entries', 'credit_lines']],
    ['keyId', projects, []],
    ['languageId', projects, []],
    ['organizationId', organizations, []],
  ])('ties each table with a %s to its owner, but for the ledger', ([column, root, loose]) => {
    const untied = TABLES.filter((table) => column in getTableColumns(table) && !descendsFrom(table, root));
    expect(untied.map(getTableName)).toEqual(loose);
  });

  test("leaves no row of a deleted project, and touches none of its neighbour's", async () => {
    const given = [
      [users, owner],
      [organizations, (await rowsOf()).organization],
    ];
    await fillEveryTable(db, projects, given);
    // Or the neighbour's runs would rightly take the slots that the deletion frees.
    for (const runs of [schema.analyses, schema.machineRuns, schema.reviewRuns])
      await db.update(runs).set({ isAdmitted: true });
    const before = await readEveryTable(db);
    const doomed = await fillEveryTable(db, projects, given);
    expect(await readEveryTable(db)).not.toEqual(before);
    await owner.trpc.deletion.project.mutate({ ...ref, project: doomed.get(projects).slug });
    await purge();
    expect(await readEveryTable(db)).toEqual(before);
  });
});

describe('a deleted project', () => {
  test('vanishes before any purge, from each web process too, and frees its slug', async () => {
    const sibling = await createProject('app');
    await publish(scene);
    await publish(sibling, { other: { en: 'Your cart' } });
    await server.send('POST', scene.reportsPath, { key: scene.key, body: sampleReport() });
    await owner.trpc.badge.setPublic.mutate({ ...ref, isPublic: true });
    const cdns = [await startTestCdn(server), await startTestCdn(server)];
    const { at } = await stringsClient(server, sibling).find('other');
    const look = async () => ({
      cdn: await Promise.all(
        cdns.map(async (cdn) => (await cdn.request(`/cdn/${ref.organization}/web/de.json`)).status),
      ),
      badge: (await serveBadge(server.services, new Request('http://localens.test'), ref)).status,
      api: (await server.send('GET', scene.reportsPath, { key: scene.key })).status,
      listed: JSON.stringify(await owner.trpc.projects.overview.query(ref)).includes('"web"'),
      remembered: JSON.stringify(await owner.trpc.memory.suggest.query(at)).includes('Warenkorb'),
    });
    expect(await look()).toEqual({ cdn: [200, 200], badge: 200, api: 200, listed: true, remembered: true });
    expect(await owner.trpc.deletion.contents.query(ref)).toMatchObject({
      keys: 3,
      languages: 2,
      reports: 1,
      releases: 1,
    });

    await owner.trpc.deletion.project.mutate(ref);
    const gone = { cdn: [404, 404], badge: 404, api: 401, listed: false, remembered: false };
    await eventually(async () => expect(await look()).toEqual(gone));
    await expectRefusal(owner.trpc.projects.get.query(ref), 'not_found');
    await expectRefusal(owner.trpc.deletion.project.mutate(ref), 'not_found');
    expect(JSON.stringify(await owner.trpc.credits.accounts.query({ limit: 500 }))).not.toContain('deleted.');

    await createProject('web');
    await purge();
    expect(await owner.trpc.deletion.contents.query(ref)).toMatchObject({ keys: 0, reports: 0, releases: 0 });
    expect(
      (await owner.trpc.audit.list.query({ ...ref, kind: 'project' })).items.map(({ action }) => action),
    ).toEqual(['project.created', 'project.deleted', 'project.created']);
  });

  test('leaves the mirror with the files of all its releases, once the mirror works again', async () => {
    await publish(await createProject('app'));
    const neighbours = mirrored();
    await publish(scene);
    await publish(scene, { later: { en: 'Later' } });
    await owner.trpc.deletion.project.mutate(ref);

    const folder = join(mirror, ref.organization, 'web');
    renameSync(folder, `${folder}-away`);
    writeFileSync(folder, '');
    await expect(purge()).rejects.toThrow("The mirror's folder could not be written");
    expect(await db.$count(schema.keys, eq(schema.keys.name, 'later'))).toBe(0);
    rmSync(folder);
    renameSync(`${folder}-away`, folder);
    await purge();
    expect(mirrored()).toEqual(neighbours);
    expect(await countDoomed()).toBe(0);
  });

  test("leaves the mirror's files of a new project with the same slug", async () => {
    await publish(scene);
    await owner.trpc.deletion.project.mutate(ref);
    await publish(await createProject('web'), { fresh: { en: 'Fresh' } });
    await purge();
    const texts = mirrored()
      .filter((path) => path.endsWith('.json'))
      .map((path) => readFileSync(path, 'utf8'));
    expect(texts.join()).not.toContain('Your cart');
    expect(readFileSync(join(mirror, ref.organization, 'web/en.json'), 'utf8')).toContain('Fresh');
  });

  test('takes its glossary out of DeepL', async () => {
    const { apiKey, account } = deepl.addKey();
    await stringsClient(server, scene).push(SHOP);
    await owner.trpc.connections.save.mutate({ ...ref, kind: 'deepl', settings: { url: deepl.url }, apiKey });
    const translations = { de: { approved: 'Warenkorb', prohibited: [] } };
    await owner.trpc.glossary.create.mutate({ ...ref, term: 'cart', translations });
    await syncGlossary(server.services, { projectId: (await rowsOf()).project.id, verify: false }, 1);
    expect(account.glossaries).toHaveLength(1);
    await owner.trpc.deletion.project.mutate(ref);
    await purge();
    expect(account.glossaries).toEqual([]);
  });

  test('stops its runs, frees their credits and slots, and leaves the ledger right', async () => {
    const { organization } = ref;
    const sibling = await createProject('app');
    await owner.trpc.credits.adjust.mutate({ organization, adjustment: { action: 'grant', credits: 100 } });
    await stringsClient(server, scene).push(
      { stuck: { en: 'Stuck here' } },
      { locales: ['en', 'de', 'fr', 'it'] },
    );
    await stringsClient(server, sibling).push({ door: { en: 'Open the door' } });
    const { promise: held, resolve: release } = Promise.withResolvers();
    model.reply = async ({ data: { segments } }) => {
      if (model.requests.length > 1 && segments[0].text.includes('Stuck')) await held;
      return { translations: segments.map(({ id, text }) => ({ id, text: `Übersetzt ${text}` })) };
    };
    const stopWorker = startTranslateWorker(server.services);
    onTestFinished(() => (release(), stopWorker()));
    const start = (at, language) => owner.trpc.machine.start.mutate({ ...at, languages: [language] });
    const expectDone = (at, { id }) =>
      eventually(async () =>
        expect((await owner.trpc.machine.get.query({ ...at, machineRun: id })).status).toBe('done'),
      );

    await expectDone(ref, await start(ref, 'it'));
    for (const language of ['de', 'fr']) await start(ref, language);
    const waiting = await start(sibling.ref, 'de');
    await eventually(async () =>
      expect(await owner.trpc.credits.balance.query(ref)).toMatchObject({ balance: 98, held: 4 }),
    );

    await owner.trpc.deletion.project.mutate(ref);
    await purge();
    await expectDone(sibling.ref, waiting);
    const isUnclean = and(
      eq(jobs.queue, 'translate'),
      sql`(${jobs.status} <> 'done' or ${jobs.attempts} > 1)`,
    );
    await eventually(async () => expect(await db.$count(jobs, isUnclean)).toBe(0));
    expect(await owner.trpc.credits.balance.query(ref)).toMatchObject({ balance: 95, held: 0 });
    expect((await owner.trpc.credits.ledger.query(ref)).items).toMatchObject([
      { project: 'app', change: -3, balanceAfter: 95 },
      { project: null, change: -2, balanceAfter: 98 },
      { change: 100 },
    ]);
  });

  test('lets the jobs that waited for it end, before the purge and after it', async () => {
    await stringsClient(server, scene).push(SHOP);
    await owner.trpc.releases.setPreview.mutate({ ...ref, action: 'on' });
    const { id: releaseId } = await owner.trpc.releases.publish.mutate(ref);
    const payload = { projectId: (await rowsOf()).project.id, releaseId, verify: true };
    const runAll = () =>
      Promise.allSettled(
        [buildRelease, buildPreview, mirrorProject, recheckProject, syncGlossary].map((job) =>
          job(server.services, payload, 1),
        ),
      );
    await owner.trpc.deletion.project.mutate(ref);
    const outcomes = await runAll();
    expect(await db.$count(schema.blobs, eq(schema.blobs.projectId, payload.projectId))).toBe(0);
    await purge();
    expect([...outcomes, ...(await runAll())].filter(({ status }) => status === 'rejected')).toEqual([]);
  });

  test('is purged in turns, each of which records the next', async () => {
    const many = Array.from({ length: 201 }, (_, n) => [`k${n}`, { en: 'Text' }]);
    await stringsClient(server, scene).push(Object.fromEntries(many));
    const isOwn = eq(schema.keys.projectId, (await rowsOf()).project.id);
    await owner.trpc.deletion.project.mutate(ref);
    await db.delete(jobs);
    await purgeDeleted(server.services, 0);
    expect(await db.$count(schema.keys, isOwn)).toBe(1);

    const [next] = await db.select().from(jobs);
    expect(next.queue).toBe('maintenance');
    await maintenanceProcessor(server.services)({ id: next.id });
    expect(await db.$count(schema.keys, isOwn)).toBe(0);
  });
});
