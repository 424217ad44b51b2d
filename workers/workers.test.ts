import { eq, sql } from 'drizzle-orm';
import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { invitations, jobs } from '#db/schema/index.ts';
import { JOB_ATTEMPTS, QUEUE_NAMES } from '#server/jobs/queueNames.ts';
import { recordJob } from '#server/jobs/recordJob.ts';
import { requeuePendingJobs } from '#server/jobs/requeuePendingJobs.ts';
import { eventually } from '#server/testing/eventually.ts';
import { startMailServer } from '#server/testing/mailServer.ts';
import { SKIP_REDIS, startRedisServer } from '#server/testing/redisServer.ts';
import { createTestProject } from '#server/testing/scenes.ts';
import { ORIGIN, startTestServer } from '#server/testing/testServer.ts';
import { startWorkers } from './startWorkers.ts';

async function setUp(backend, mailOptions?) {
  const mail = await startMailServer(mailOptions);
  const redis = backend === 'Redis' ? await startRedisServer() : undefined;
  const server = await startTestServer({ SMTP_URL: mail.url, REDIS_URL: redis?.url ?? '' });
  onTestFinished(async () => {
    await server.stop();
    await Promise.all([mail.stop(), redis?.stop()]);
  });
  const { services } = server;
  const { db } = services;
  return {
    server,
    services,
    db,
    redis,
    inbox: mail.inbox,
    startWorkers: () => startWorkers(services, server.cleanups),
    record: (subject = 'Hello') =>
      recordJob(services, db, {
        queue: 'email',
        payload: { to: 'reader@example.com', subject, text: 'A private link' },
      }),
    expectJobs: (...expected) =>
      eventually(async () => expect(await db.select().from(jobs)).toMatchObject(expected)),
  };
}

for (const backend of ['Postgres', 'Redis']) {
  describe.skipIf(backend === 'Redis' && SKIP_REDIS)(`on ${backend}`, () => {
    test('an invitation is mailed, and its job keeps nothing of it', async () => {
      const scene = await setUp(backend);
      const owner = await scene.server.signUp('owner@example.com');
      const { organization } = await createTestProject(owner);
      const { token, emailed } = await owner.trpc.invitations.create.mutate({
        organization,
        role: 'reviewer',
        email: 'new@example.com',
      });
      expect(emailed).toBe(true);
      expect(JSON.stringify(await scene.db.select().from(jobs))).not.toContain(token);

      await scene.startWorkers();
      await scene.expectJobs({ status: 'done', payload: null, attempts: 1 });
      expect(scene.inbox).toMatchObject([
        { subject: 'Join Acme on Localens', text: expect.stringContaining(`${ORIGIN}/invite/${token}`) },
      ]);
    });

    test('a job that never reached the queue runs once, however often it is queued again', async () => {
      const scene = await setUp(backend);
      const job = await scene.record();
      await scene.startWorkers();
      await requeuePendingJobs(scene.services);
      await scene.expectJobs({ status: 'done' });

      job.dispatch();
      (await scene.record('Later')).dispatch();
      await scene.expectJobs({ status: 'done', attempts: 1 }, { status: 'done' });
      expect(scene.inbox.map(({ subject }) => subject)).toEqual(['Hello', 'Later']);
    });

    test('a refused email is tried again', async () => {
      const scene = await setUp(backend, { refusals: 1 });
      await scene.startWorkers();
      (await scene.record()).dispatch();
      await scene.expectJobs({ status: 'done', attempts: 2, error: null });
      expect(scene.inbox).toHaveLength(1);
    });

    test('a job ends as failed, with the reason, after its last attempt', async () => {
      const scene = await setUp(backend, { refusals: Infinity });
      await scene.record();
      await scene.db.update(jobs).set({ attempts: JOB_ATTEMPTS - 1 });
      await scene.startWorkers();
      await scene.expectJobs({ status: 'failed', error: expect.stringContaining('451') });
    });

    test('maintenance deletes what has expired, and nothing else', async () => {
      const scene = await setUp(backend);
      const owner = await scene.server.signUp('owner@example.com');
      const { organization } = await createTestProject(owner);
      const invite = () => owner.trpc.invitations.create.mutate({ organization, role: 'reviewer' });
      const [expired, open] = [await invite(), await invite()];
      await scene.db
        .update(invitations)
        .set({ expiresAt: new Date(0) })
        .where(eq(invitations.id, expired.id));

      await scene.startWorkers();
      await eventually(async () =>
        expect(await scene.db.select().from(invitations)).toMatchObject([{ id: open.id }]),
      );
      expect((await owner.trpc.account.me.query()).user.email).toBe(owner.email);
    });
  });
}

const queueConnections = async (db) =>
  (
    await db.execute(
      sql`select 1 from pg_stat_activity where datname = current_database() and application_name <> 'localens'`,
    )
  ).length;

test('on Postgres, the queues hold a connection each, and share three more', async () => {
  const scene = await setUp('Postgres');
  await scene.startWorkers();
  for (const job of await Promise.all(Array.from({ length: 40 }, () => scene.record()))) job.dispatch();
  await eventually(() => expect(scene.inbox).toHaveLength(40));
  expect(await queueConnections(scene.db)).toBeGreaterThan(0);
  expect(await queueConnections(scene.db)).toBeLessThanOrEqual(QUEUE_NAMES.length + 3);
});

test.skipIf(SKIP_REDIS)(
  'on Redis, the queues are in Redis, and a job survives it being emptied',
  async () => {
    const scene = await setUp('Redis');
    const client = new Redis(scene.redis.url);
    (await scene.record()).dispatch();
    await eventually(async () => expect(await client.keys('*:email:wait')).toHaveLength(1));
    await client.flushall();
    client.disconnect();

    await scene.startWorkers();
    await scene.expectJobs({ status: 'done' });
    expect(await queueConnections(scene.db)).toBe(0);
  },
);
