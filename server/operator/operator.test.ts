import { eq, sql } from 'drizzle-orm';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { jobs, processes } from '#db/schema/index.ts';
import { Cleanups } from '../process/cleanups.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { startTestServer } from '../testing/testServer.ts';
import { startHeartbeat } from './startHeartbeat.ts';

const ago = (seconds) => new Date(Date.now() - seconds * 1000);
let server, db, operator;

beforeAll(async () => {
  server = await startTestServer();
  ({ db } = server.services);
  ({ operator } = (await server.signUp('operator@example.com')).trpc);
  return server.stop;
});
beforeEach(async () => {
  await db.delete(jobs);
  await db.delete(processes);
});

async function failedJob(values = {}) {
  const row = {
    queue: 'email',
    status: 'failed',
    attempts: 8,
    payload: 'hush',
    error: 'No',
    finishedAt: ago(1),
  };
  const [{ id }] = await db
    .insert(jobs)
    .values({ ...row, ...values })
    .returning();
  return id;
}

test('lists processes until they stop, and misses a worker that has gone silent', async () => {
  const { services } = server;
  const cleanups = new Cleanups();
  const start = (role, port) => startHeartbeat({ ...services, config: { port } }, role, cleanups);
  const seen = async () => {
    const found = await operator.operations.query();
    return [found.hasWorker, ...found.processes.map(({ role, isAlive }) => `${role} ${isAlive}`)];
  };
  await start('web', 1);
  expect(await seen()).toEqual([false, 'web true']);
  await start('worker', 2);
  expect(await seen()).toEqual([true, 'web true', 'worker true']);
  await db
    .update(processes)
    .set({ seenAt: sql`now() - interval '31 seconds'` })
    .where(eq(processes.role, 'worker'));
  expect(await seen()).toEqual([false, 'web true', 'worker false']);
  await start('worker', 2);
  expect(await seen()).toEqual([true, 'web true', 'worker true']);
  await cleanups.run();
  expect(await seen()).toEqual([false]);
});

test('shows failed jobs newest first, without payloads or the secret parts of addresses', async () => {
  for (let age = 2; age < 22; age++) await failedJob({ finishedAt: ago(age) });
  await failedJob({
    error: 'No answer from smtp://me:hush@mail.test:25 or "https://hooks.test/hush?key=hush"',
  });
  const first = await operator.failedJobs.query({});
  expect(first).toMatchObject({ total: 21, lastPage: 2 });
  expect(first.items[0].error).toBe('No answer from smtp://mail.test:25 or "https://hooks.test"');
  expect(JSON.stringify(first)).not.toContain('hush');
  expect(await operator.failedJobs.query({ page: 9 })).toMatchObject({ page: 2, items: [{ error: 'No' }] });
});

test('shows no password of an address at which a long error is cut', async () => {
  await failedJob({ error: `${'x'.repeat(984)} smtp://me:hush0123@mail.test` });
  expect((await operator.failedJobs.query({})).items[0].error).toMatch(/ smtp:\/\/mail\.tes$/);
});

test('retries only failed jobs that can still do something, and discards only failed ones', async () => {
  const [email, release, done] = [
    await failedJob(),
    await failedJob({ queue: 'publish' }),
    await failedJob({ status: 'done' }),
  ];
  await failedJob({ queue: 'mirror' });
  expect(await operator.retryJobs.mutate({ id: email })).toEqual({ count: 1 });
  expect(await db.select().from(jobs).where(eq(jobs.id, email))).toMatchObject([
    { status: 'pending', attempts: 0, payload: 'hush', error: null, finishedAt: null },
  ]);
  for (const id of [email, release, done])
    await expectRefusal(operator.retryJobs.mutate({ id }), 'not_found');
  expect(await operator.retryJobs.mutate({ id: 'all' })).toEqual({ count: 1 });
  expect(await operator.discardJobs.mutate({ id: email })).toEqual({ count: 0 });
  expect(await operator.discardJobs.mutate({ id: 'all' })).toEqual({ count: 1 });
  expect(await db.$count(jobs)).toBe(3);
});
