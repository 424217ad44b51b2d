import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sampleReport } from '#server/testing/sampleReports.ts';
import { runCommand, ROOT } from '../testing/instance.ts';
import { expect, test } from '../testing/test.ts';

const ACCOUNT = { email: 'owner@example.com', password: 'a long enough password', project: 'acme/web' };

const reportsUrl = (instance) => `${instance.url}/api/v1/projects/acme/web/reports`;
const postgresLockFile = (instance) => join(instance.dataDir, 'postgres', 'postmaster.pid');
const health = (instance) =>
  fetch(`${instance.url}/api/health`).then(
    ({ status }) => status,
    () => 'closed',
  );

function upload(instance, key, body = JSON.stringify(sampleReport())) {
  return fetch(reportsUrl(instance), { method: 'POST', headers: { 'x-api-key': key }, body });
}

async function storedReports(instance, key) {
  return (await (await fetch(reportsUrl(instance), { headers: { 'x-api-key': key } })).json()).items;
}

test('bootstrap works before the first start and beside a running server, and SIGTERM stops everything', async ({
  createInstance,
}) => {
  const instance = await createInstance();
  const before = await instance.bootstrap(ACCOUNT);
  expect(existsSync(postgresLockFile(instance))).toBe(false);

  await instance.start();
  expect(instance.output).toContain(`Localens is running at ${instance.url}`);
  const beside = await instance.bootstrap(ACCOUNT);
  expect(await health(instance)).toBe(200);
  for (const key of [before, beside]) expect((await upload(instance, key)).status).toBe(201);

  await instance.stop('SIGTERM');
  expect(await health(instance)).toBe('closed');
  expect(existsSync(postgresLockFile(instance))).toBe(false);
  expect(instance.output).not.toContain(before);
});

test('nothing is lost to kill -9 of npm, of the server, or of Postgres too', async ({ createInstance }) => {
  const instance = await (await createInstance()).start();
  const key = await instance.bootstrap(ACCOUNT);
  const kills = [
    () => instance.stop('SIGKILL', 'npm'),
    () => instance.stop('SIGKILL', 'group'),
    async () => {
      await instance.stop('SIGKILL', 'group');
      process.kill(Number.parseInt(readFileSync(postgresLockFile(instance), 'utf8')), 'SIGKILL');
    },
  ];
  for (const [round, kill] of kills.entries()) {
    expect((await upload(instance, key)).status).toBe(201);
    await kill();
    await instance.start();
    expect(await storedReports(instance, key)).toHaveLength(round + 1);
  }
});

test('two instances keep to themselves, and a taken port is named', async ({
  createInstance,
  sharedInstance,
}) => {
  const second = await (await createInstance()).start();
  const key = await second.bootstrap(ACCOUNT);
  expect((await upload(sharedInstance, key)).status).toBe(401);

  const clash = await runCommand('npm', ['start'], { cwd: ROOT, env: second.env });
  expect(clash.status).toBe(1);
  expect(clash.stderr).toContain(`Port ${second.env.PORT} is in use`);
  expect((await upload(second, key)).status).toBe(201);
});

test('a refusal reaches a client that is still sending a large report', async ({ sharedInstance }) => {
  const key = await sharedInstance.bootstrap({
    ...ACCOUNT,
    email: 'large@example.com',
    project: 'large/web',
  });
  const send = (apiKey, body) =>
    fetch(`${sharedInstance.url}/api/v1/projects/large/web/reports`, {
      method: 'POST',
      headers: { 'x-api-key': apiKey },
      body,
      duplex: 'half',
    });
  const tooLarge = new Blob([Buffer.alloc(140 * 1024 * 1024, ' ')]);
  expect((await send('unknown', tooLarge)).status).toBe(401);
  expect((await send(key, tooLarge)).status).toBe(413);
  expect((await send(key, tooLarge.stream())).status).toBe(413);

  const padded = JSON.stringify(sampleReport()).padEnd(100 * 1024 * 1024);
  expect((await send(key, padded)).status).toBe(201);
});
