import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { openClient } from '../client.ts';
import { runningPort, startCluster } from './cluster.ts';
import { leasePostgres } from './leasePostgres.ts';

// Mode 0700, like root's home: the user that root runs Postgres as cannot enter it.
const scratch = mkdtempSync(join(tmpdir(), 'localens lease ü-'));
const folder = join(scratch, 'postgres');
const lockFile = join(folder, 'postmaster.pid');
const lease = (where = folder) => leasePostgres({ folder: where, password: 'p@ss/word' });
afterAll(() => rmSync(scratch, { recursive: true }));

async function run(url, statement) {
  const client = openClient(url, { max: 1 });
  try {
    return [...(await client.unsafe(statement))];
  } finally {
    await client.end();
  }
}

test('two first starts, after an interrupted one, share a server that the last to leave stops', async () => {
  mkdirSync(`${folder}.new/cluster`, { recursive: true });
  writeFileSync(`${folder}.new/cluster/PG_VERSION`, '18');
  const [first, second] = await Promise.all([lease(), lease()]);
  expect(second.url).toBe(first.url);

  await first.release();
  expect(await run(second.url, "select lower('ПРИВЕТ') as text")).toEqual([{ text: 'привет' }]);
  await second.release();
  expect(existsSync(lockFile)).toBe(false);
});

test('it asks for the password', async () => {
  const { url, release } = await lease();
  await expect(run(url.replace('word@', 'wrong@'), 'select 1')).rejects.toThrow(
    /password authentication failed/,
  );
  await release();
});

test('committed rows survive a kill of Postgres, even if its process id is in use again', async () => {
  // Without a lease, whose holder would start it again.
  const before = await lease();
  await before.release();
  const url = Object.assign(new URL(before.url), { port: await startCluster(folder) }).href;
  await run(url, "create table survivors as select 'kept' as text");
  const [pid, ...rest] = readFileSync(lockFile, 'utf8').split('\n');
  process.kill(Number(pid), 'SIGKILL');
  await vi.waitFor(async () => expect(await runningPort(folder)).toBeUndefined(), 10_000);
  writeFileSync(lockFile, [process.pid, ...rest].join('\n'));

  const after = await lease();
  expect(await run(after.url, 'select * from survivors')).toEqual([{ text: 'kept' }]);
  await after.release();
});

test("a copy of a running folder gets a server of its own, and not the original's", async () => {
  const original = await lease();
  cpSync(folder, join(scratch, 'copy'), { recursive: true });
  const copy = await lease(join(scratch, 'copy'));
  expect(copy.url).not.toBe(original.url);
  await copy.release();
  expect(await run(original.url, 'select 1 as up')).toEqual([{ up: 1 }]);
  await original.release();
});
