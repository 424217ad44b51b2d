import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { and, eq, gt, inArray, lt, sql } from 'drizzle-orm';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { runningPort, stopCluster } from '#db/embedded/cluster.ts';
import { jobs as records, projects } from '#db/schema/index.ts';
import { QUEUE_NAMES } from '../jobs/queueNames.ts';
import { Cleanups } from '../process/cleanups.ts';
import { startMailServer } from '../testing/mailServer.ts';
import { SKIP_REDIS } from '../testing/redisServer.ts';
import { ORIGIN, PASSWORD } from '../testing/testServer.ts';
import { eventually } from './testing/eventually.ts';
import { holdEveryJob, JOB_CASES } from './testing/holdEveryJob.ts';
import { holdLocks } from './testing/holds.ts';
import { startInstallation } from './testing/startInstallation.ts';
import { QUICK_RECOVERY, startProcess } from './testing/startProcess.ts';
import { startWrites, WRITERS } from './testing/startWrites.ts';

const TIMEOUT = 600_000;
const IN_TURN = { concurrent: false, timeout: TIMEOUT };

test('every queue has a case', () => {
  expect(Object.keys(JOB_CASES).toSorted()).toEqual(QUEUE_NAMES.toSorted());
});

for (const backend of ['Postgres', 'Redis']) {
  describe(`on ${backend}`, { concurrent: true, skip: backend === 'Redis' && SKIP_REDIS }, () => {
    const cleanups = new Cleanups();
    let site;
    let hasFailed = false;
    beforeAll(async () => void (site = await startInstallation(backend, cleanups)), TIMEOUT);
    afterAll(() => cleanups.run(), TIMEOUT);

    // One installation goes through all faults, so after a failure the rest would say nothing.
    beforeEach(({ skip, onTestFailed }) => {
      skip(hasFailed);
      onTestFailed(() => {
        hasFailed = true;
        console.error(site.complaints());
      });
    });

    async function expectRecovery(jobs, writes) {
      await writes.expectMoreAcknowledged();
      await writes.stop();
      await jobs.expectAllDone();
      await writes.expectNoneLost();
      expect([site.web.isRunning(), site.worker.isRunning()]).toEqual([true, true]);
    }

    test('the jobs of a killed worker are finished by the next', IN_TURN, async () => {
      const [jobs, writes] = [await holdEveryJob(site), await startWrites(site)];
      expect(await site.worker.end('SIGKILL')).toBe('SIGKILL');
      await writes.stop();
      await jobs.release();
      await site.startWorker();
      await jobs.expectAllDone();
      await writes.expectNoneLost();
      expect(writes.failures).toEqual([]);
    });

    for (const mode of ['fast', 'immediate']) {
      test(`both processes outlast the ${mode} shutdown of Postgres`, IN_TURN, async () => {
        const [jobs, writes] = [await holdEveryJob(site), await startWrites(site)];
        await site.postgres.stop(mode);
        await eventually(() => expect(writes.failures).not.toEqual([]));
        await expect(site.api.projects.get.query(writes.ref)).rejects.toMatchObject({
          meta: { response: { status: 503 } },
        });
        // A job that is released now meets the outage itself. Otherwise it only finds its connection gone.
        if (mode === 'fast') await jobs.release();
        await site.postgres.start();
        await writes.expectMoreAcknowledged();
        await jobs.release();

        await expectRecovery(jobs, writes);
        expect(new Set(writes.failures)).toEqual(new Set(['503 unavailable']));
        const cdnListeners = sql`select from pg_stat_activity where query ilike 'listen "localens_cdn"%'`;
        const queueListeners = sql`select from pg_stat_activity where query ilike '%listen bullmq_jobs%' and pid <> pg_backend_pid()`;
        await eventually(async () => {
          // The web process's, and the test's own.
          expect(await site.db.execute(cdnListeners)).toHaveLength(2);
          expect(await site.db.execute(queueListeners)).toHaveLength(site.redis ? 0 : QUEUE_NAMES.length);
        });
      });
    }

    // oxlint-disable-next-line vitest/no-conditional-tests
    if (backend === 'Redis') {
      test('running and waiting jobs outlast Redis being emptied', IN_TURN, async () => {
        const [jobs, writes] = [await holdEveryJob(site), await startWrites(site)];
        // The one preview that a worker builds at a time is held, so this one waits.
        await site.api.releases.setPreview.mutate({ ...writes.ref, action: 'on' });
        const redis = new Redis(site.redis.url);
        cleanups.add(() => redis.disconnect());
        const isWaiting = async () => expect(await redis.keys('*:preview:wait')).toHaveLength(1);
        await eventually(isWaiting);
        const flushedAt = new Date();
        await redis.flushall();
        await eventually(isWaiting);
        await writes.expectMoreAcknowledged();
        redis.disconnect();
        await jobs.release();

        await expectRecovery(jobs, writes);
        // The queue handed them out again, and the worker saw that it had them.
        const wasRunning = and(
          inArray(records.queue, ['analysis', 'review', 'translate']),
          lt(records.createdAt, flushedAt),
          gt(records.finishedAt, flushedAt),
        );
        expect(
          (await site.db.select().from(records).where(wasRunning)).map(({ attempts }) => attempts),
        ).toEqual([1, 1, 1]);
        expect((await site.api.releases.publishing.query(writes.ref)).preview.updatedAt).not.toBeNull();
        expect(writes.failures).toEqual([]);
      });

      test('while Redis is down requests are acknowledged, and their jobs run later', IN_TURN, async () => {
        const [jobs, writes] = [await holdEveryJob(site), await startWrites(site)];
        await site.redis.stop();
        await jobs.release();
        await writes.expectMoreAcknowledged();
        await site.redis.start();

        await expectRecovery(jobs, writes);
        expect(writes.failures).toEqual([]);
      });
    }

    test('SIGTERM cuts no request and loses no job', IN_TURN, async () => {
      const [jobs, writes] = [await holdEveryJob(site), await startWrites(site)];
      const requests = await holdLocks(site.db, (held) =>
        held.select().from(projects).where(eq(projects.id, writes.projectId)).for('no key update'),
      );
      await requests.reached(WRITERS);
      const before = writes.acknowledged.length;
      const { web, worker } = site;
      const exits = Promise.all([web.end('SIGTERM'), worker.end('SIGTERM')]);
      await eventually(() => [web, worker].forEach(({ output }) => expect(output()).toContain('Stopping')));
      const stopped = writes.stop();
      await Promise.all([requests.release(), jobs.release(), stopped]);

      expect(await exits).toEqual([0, 0]);
      expect([writes.acknowledged.length - before, writes.failures]).toEqual([WRITERS, []]);
      expect(web.output() + worker.output()).not.toContain('While stopping');
      await site.startWorker();
      await jobs.expectAllDone();
      await writes.expectNoneLost();
    });

    test('a worker stops in good order while its queue is down', IN_TURN, async () => {
      await (site.redis?.stop() ?? site.postgres.stop('fast'));
      await eventually(() => expect(site.worker.output()).toContain('Could not check for lost jobs'));
      expect(await site.worker.end('SIGTERM')).toBe(0);
      expect(site.worker.output()).not.toContain('While stopping');
    });
  });
}

test(
  'the all-in-one process starts its embedded Postgres again',
  { concurrent: true, timeout: TIMEOUT },
  async ({ onTestFinished }) => {
    const dataDir = await mkdtemp(join(tmpdir(), 'localens-faults-'));
    const folder = join(dataDir, 'postgres');
    const cleanups = new Cleanups();
    onTestFinished(() => cleanups.run(), TIMEOUT);
    cleanups.add(() => rm(dataDir, { recursive: true }));
    cleanups.add(async () => (await runningPort(folder)) && stopCluster(folder, 'immediate'));
    const mail = await startMailServer();
    cleanups.add(mail.stop);
    const settings = { LOCALENS_DATA_DIR: dataDir, LOCALENS_URL: ORIGIN, SMTP_URL: mail.url };
    const server = await startProcess(undefined, { ...QUICK_RECOVERY, ...settings });
    cleanups.add(() => server.end('SIGKILL'));

    const account = { email: 'owner@example.com', name: 'Owner', password: PASSWORD };
    const post = async (path, body) => {
      const headers = { 'content-type': 'application/json', origin: ORIGIN };
      const init = { method: 'POST', headers, body: JSON.stringify(body) };
      return (await fetch(`${server.url}/api/auth/${path}`, init)).status;
    };
    expect(await post('sign-up/email', account)).toBe(200);
    const readPid = async () => Number.parseInt(await readFile(join(folder, 'postmaster.pid'), 'utf8'));
    const killed = await readPid();
    process.kill(killed, 'SIGKILL');

    await eventually(async () => expect(await readPid()).not.toBe(killed));
    await eventually(async () =>
      expect(await post('request-password-reset', { email: account.email })).toBe(200),
    );
    await eventually(() => expect(mail.inbox).not.toEqual([]));
    expect(await server.end('SIGTERM')).toBe(0);
    expect(await runningPort(folder)).toBeUndefined();
  },
);
