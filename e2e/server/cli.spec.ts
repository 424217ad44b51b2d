import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, test } from '../testing/test.ts';

async function setUp(instance, name) {
  const project = `${name}/web`;
  const key = await instance.bootstrap({
    email: `${name}@example.com`,
    password: 'a long enough password',
    project,
  });
  const cwd = join(instance.scratch, name);
  mkdirSync(join(cwd, 'messages'), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ dependencies: { 'next-intl': '4' } }));
  writeFileSync(join(cwd, 'messages/en.json'), JSON.stringify({ greeting: 'Hello {name}' }));
  writeFileSync(join(cwd, 'messages/de.json'), JSON.stringify({ greeting: 'Hallo {nom}' }));
  const read = async (path = '') => {
    const response = await fetch(`${instance.url}/api/v1/projects/${project}/reports${path}`, {
      headers: { 'x-api-key': key },
    });
    return (await response.json()).items;
  };
  return { project, key, cwd, read, cli: (args, env?) => instance.cli(args, { cwd, env }) };
}

test('an upload that succeeds does not hide a failed gate', async ({ sharedInstance }) => {
  const { key, cli, read } = await setUp(sharedInstance, 'gate');
  const result = await cli(['doctor', '--ci', '--report'], { LOCALENS_API_KEY: key });
  expect(result.status).toBe(1);
  const [report] = await read();
  expect(report.passed).toBe(false);
  expect(result.stdout).toContain(report.id);
  expect(await read(`/${report.id}/findings`)).toMatchObject([
    { rule: 'placeholder-mismatch', key: 'greeting', locale: 'de' },
  ]);
});

test('an upload that fails says why, after the local result', async ({ sharedInstance }) => {
  const { project, cli, read } = await setUp(sharedInstance, 'refused');
  const result = await cli(['doctor', '--report', '--project', project, '--api-key', 'lcl_key_unknown']);
  expect(result.status).toBe(2);
  expect(result.stdout).toContain('placeholder-mismatch');
  expect(result.stderr).toMatch(/unknown or was revoked/);
  expect(await read()).toEqual([]);
});

test('an upload whose answer is lost is retried, and stored once', async ({ sharedInstance }) => {
  const { project, key, cli, read } = await setUp(sharedInstance, 'retry');
  const statuses = [];
  const relay = createServer(async (request, response) => {
    const { 'x-api-key': apiKey, 'content-encoding': encoding } = request.headers;
    const answer = await fetch(sharedInstance.url + request.url, {
      method: 'POST',
      headers: { 'x-api-key': apiKey, 'content-encoding': encoding },
      body: await buffer(request),
    });
    if (statuses.push(answer.status) === 1) return response.destroy();
    return response.writeHead(answer.status, { 'content-type': 'application/json' }).end(await answer.text());
  });
  await new Promise((resolve) => relay.listen(0, '127.0.0.1', resolve));

  const result = await cli(['doctor', '--report', '--skip-sync', '--project', project, '--api-key', key], {
    LOCALENS_API_URL: `http://127.0.0.1:${relay.address().port}`,
  });
  relay.close();
  expect([result.status, statuses]).toEqual([0, [201, 200]]);
  expect(await read()).toHaveLength(1);
});

test('after login with a key, whoami, init and doctor need no flags', async ({ sharedInstance }) => {
  const { project, key, cwd, cli, read } = await setUp(sharedInstance, 'saved');
  const env = { XDG_CONFIG_HOME: join(cwd, '.config') };
  expect((await cli(['login', '--api-key', key], env)).status).toBe(0);
  expect((await cli(['whoami'], env)).stdout).toContain('saved');

  expect((await cli(['init'], env)).status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, 'localens.config.json'), 'utf8'))).toMatchObject({
    project,
    sourceLanguage: 'en',
  });
  expect((await cli(['doctor', '--report'], env)).status).toBe(0);
  expect(await read()).toHaveLength(1);
});
