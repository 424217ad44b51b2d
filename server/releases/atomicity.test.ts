import { hash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { channels } from '#db/schema/index.ts';
import { publishProcessor } from '#workers/publish.ts';
import { holdLocks } from '../faults/testing/holds.ts';
import { QUICK_RECOVERY, startProcess } from '../faults/testing/startProcess.ts';
import { publishNow } from '../testing/publishNow.ts';
import { stringsClient } from '../testing/sampleStrings.ts';
import { setUpTeam } from '../testing/setUpTeam.ts';
import { startTestCdn } from '../testing/startTestCdn.ts';

const team = setUpTeam(QUICK_RECOVERY);
const KEYS = 60;
const SOON = { timeout: 60_000, interval: 20 };

/** Every text names its round, so a file that mixes two releases shows. */
function pushRound(round) {
  const texts = { en: `Round ${round}`, de: `Runde ${round}` };
  const keys = Array.from({ length: KEYS }, (_, n) => [`group${n % 3}.key${n}`, texts]);
  return stringsClient(team.server, team).push(Object.fromEntries(keys));
}

/** Returns the round that a file holds, which must be whole. */
async function readRound(cdn, path, expectedHash) {
  const { status, body, headers } = await cdn.request(path);
  const actualHash = hash('sha256', body).slice(0, 32);
  expect([status, headers.etag, expectedHash ?? actualHash], path).toEqual([
    200,
    `W/"${actualHash}"`,
    actualHash,
  ]);
  const texts = Object.values(JSON.parse(body)).flatMap((group) => Object.values(group));
  expect([texts.length, new Set(texts).size]).toEqual([KEYS, 1]);
  return Number(texts[0].split(' ')[1]);
}

async function poll(cdns, seen, signal) {
  const base = `/cdn/${team.organization}/web`;
  while (!signal.aborted) {
    // The manifest from one web process, and its files from the other.
    cdns.reverse();
    const { files } = await cdns[0].json(`${base}/manifest.json`);
    const rounds = await Promise.all(
      Object.values(files).map((it) => readRound(cdns[1], new URL(it.url).pathname, it.hash)),
    );
    expect(new Set(rounds).size).toBe(1);
    seen.add(rounds[0]);
    await readRound(cdns[0], `${base}/de/translations.json`);
    await readRound(cdns[1], `${base}/de/batch.json?ns=group0,group1,group2`);
    await sleep(30);
  }
}

/** Kills a worker at its last step, when the files are written and the release is not yet live. */
async function killWhileGoingLive(publish) {
  const { db, config, secret } = team.server.services;
  const shared = {
    DATABASE_URL: config.databaseUrl,
    LOCALENS_SECRET: secret,
    LOCALENS_URL: config.publicUrl,
  };
  const worker = await startProcess('worker', { ...QUICK_RECOVERY, ...shared });
  const hold = await holdLocks(db, (held) => held.select().from(channels).for('update'));
  try {
    const release = await publish();
    await hold.reached();
    return release;
  } finally {
    await worker.end('SIGKILL');
    await hold.release();
  }
}

test(
  'readers see only whole releases through a killed worker and 50 publishes',
  { timeout: 180_000 },
  async () => {
    const { releases } = team.owner.trpc;
    const publish = () => releases.publish.mutate(team.ref);
    const expectPublished = ({ number }) =>
      expect
        .poll(async () => (await releases.get.query({ ...team.ref, number })).status, SOON)
        .toBe('published');
    await pushRound(0);
    await publishNow(team.server, team.owner, team.ref);
    const cdns = [await startTestCdn(team.server), await startTestCdn(team.server)];
    const [seen, done] = [new Set(), new AbortController()];
    const readers = Promise.all([
      poll([...cdns], seen, done.signal),
      poll(cdns.toReversed(), seen, done.signal),
    ]);

    async function publishAll() {
      const { services } = team.server;
      await pushRound(1);
      const interrupted = await killWhileGoingLive(publish);
      expect(await readRound(cdns[0], `/cdn/${team.organization}/web/de.json`)).toBe(0);
      onTestFinished(services.queues.work('publish', publishProcessor(services), 2));
      await expectPublished(interrupted);
      for (let round = 2; round <= 50; round++) {
        await pushRound(round);
        await expectPublished(await publish());
      }
      await expect.poll(() => seen.has(50), SOON).toBe(true);
    }
    await Promise.all([readers, publishAll().finally(() => done.abort())]);
    expect(seen.size).toBeGreaterThan(20);
  },
);

test('a web process that lost its connection catches up with what it missed', async () => {
  await pushRound(1);
  await publishNow(team.server, team.owner, team.ref);
  const cdn = await startTestCdn(team.server);
  const round = () => readRound(cdn, `/cdn/${team.organization}/web/de.json`);
  expect(await round()).toBe(1);
  await pushRound(2);
  const ended = await team.server.services.db.execute(
    sql`select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and query ilike 'listen "localens_cdn"%'`,
  );
  expect(ended).toHaveLength(1);
  await publishNow(team.server, team.owner, team.ref);
  await expect.poll(round, SOON).toBe(2);
});
