import { reportUploadSchema } from '@localens/engine/report/schema';
import { describe, expect, test } from 'vitest';
import { gitRepository } from './testing/gitRepository.ts';
import { dropConnection, json, listener, page, refusal } from './testing/listener.ts';
import { brokenProject, healthyProject } from './testing/projects.ts';
import { workstation } from './testing/workstation.ts';

const UPLOAD = 'POST /api/v1/projects/acme/web/reports';
const REPORT_URL = 'https://localens.example/acme/web/reports/1';
const stored = json(201, { id: '1', url: REPORT_URL, duplicate: false });
const projects = (slugs, nextCursor = null) =>
  json(200, { items: slugs.map((slug) => ({ organization: 'acme', slug, name: slug })), nextCursor });

async function upload(
  routes,
  { files = healthyProject, args = ['-p', 'acme/web'], station = workstation(files) } = {},
) {
  const { url, requests } = await listener(routes);
  const env = { LOCALENS_API_URL: url, LOCALENS_API_KEY: 'secret-key' };
  const result = await station.run(['doctor', '--report', '--skip-sync', ...args], env);
  expect(result.stdout + result.stderr).not.toContain('secret-key');
  return { ...result, requests };
}

test('uploads the compressed report with its git context, and prints its address', async () => {
  const station = workstation(brokenProject);
  const git = gitRepository(station.cwd, station.env);
  const { exitCode, stdout, requests } = await upload({ [UPLOAD]: stored }, { station });

  expect(exitCode).toBe(0);
  expect(stdout).toContain(REPORT_URL);
  expect(requests[0].headers).toMatchObject({ 'x-api-key': 'secret-key', 'content-encoding': 'gzip' });
  expect(reportUploadSchema.parse(requests[0].body)).toMatchObject({
    git: { commit: git('rev-parse', 'HEAD'), branch: 'main' },
    findings: [{ rule: 'placeholder-mismatch', locale: 'de' }],
  });
});

describe('retries', () => {
  test('a dropped connection, a 5xx and a 429, with one run id', async () => {
    const limited = refusal(429, 'rate_limited', 'Slow down.', { 'retry-after': '7' });
    const { exitCode, requests, waits } = await upload({
      [UPLOAD]: [dropConnection, page(502), limited, stored],
    });

    expect(exitCode).toBe(0);
    expect(waits).toEqual([500, 1500, 7000]);
    expect(requests.map(({ body }) => body.runId)).toEqual(Array(4).fill(requests[0].body.runId));
    expect(requests[0].body.runId).toHaveLength(36);
  });

  test('not when the server asks for a long wait', async () => {
    const { exitCode, waits } = await upload({ [UPLOAD]: page(429, { 'retry-after': '3600' }) });
    expect({ exitCode, waits }).toEqual({ exitCode: 2, waits: [] });
  });
});

test.each([
  ['a dropped connection', dropConnection, 4, /connection was dropped.*Check that the server is running/s],
  ['a server error', refusal(500, 'internal', 'Out of disk.'), 4, /HTTP 500: Out of disk.*server's log/s],
  ['a bad key', refusal(401, 'unauthorized', 'No key secret-key.'), 1, /from LOCALENS_API_KEY is mistyped/],
  ['a low role', refusal(403, 'forbidden', 'Not allowed.'), 1, /Not allowed.*whoami/s],
  ['an unknown project', refusal(404, 'not_found', 'No such project.'), 1, /No such project.*--project/s],
  [
    'a large report',
    refusal(413, 'too_large', 'Over the limit.'),
    1,
    /Over the limit.*Make the report smaller/s,
  ],
  ["a proxy's size limit", page(413), 1, /proxy in front of the server/],
  ['another site that answers 200', page(200), 1, /does not answer like a Localens server/],
  ['another site that answers 404', page(404), 1, /does not answer like a Localens server/],
  ['another API', json(200, { ok: true }), 1, /does not answer like a Localens server/],
])('explains %s, still shows the result, and exits 2', async (_case, answer, attempts, explanation) => {
  const { exitCode, stdout, stderr, requests } = await upload({ [UPLOAD]: answer });
  expect(exitCode).toBe(2);
  expect(stdout).toContain('PASSED');
  expect(stderr).toMatch(explanation);
  expect(requests).toHaveLength(attempts);
});

test('does not follow a redirect', async () => {
  const elsewhere = await listener();
  const { exitCode, stderr } = await upload({ [UPLOAD]: page(307, { location: elsewhere.url }) });
  expect(exitCode).toBe(2);
  expect(stderr).toContain(`redirects to ${elsewhere.url}`);
  expect(elsewhere.requests).toEqual([]);
});

test('without a key, shows the result and says how to sign in', async () => {
  const { url, requests } = await listener();
  const { exitCode, stdout, stderr } = await workstation(healthyProject).run([
    'doctor',
    '--report',
    '--api-url',
    url,
  ]);
  expect({ exitCode, requests }).toEqual({ exitCode: 2, requests: [] });
  expect(stdout).toContain('PASSED');
  expect(stderr).toContain('localens login');
});

test.each([
  ['works', stored],
  ['fails', page(404)],
])('a failed gate exits 1, with one JSON document, when the upload %s', async (_case, answer) => {
  const args = ['-p', 'acme/web', '--ci', '--format', 'json'];
  const { exitCode, stdout } = await upload({ [UPLOAD]: answer }, { files: brokenProject, args });
  expect(exitCode).toBe(1);
  expect(JSON.parse(stdout).score.passed).toBe(false);
});

describe('the project', () => {
  test('comes from the flag before the config', async () => {
    const configured = (project) => ({ ...healthyProject, 'localens.config.json': { project } });
    expect((await upload({ [UPLOAD]: stored }, { files: configured('acme/other') })).exitCode).toBe(0);
    expect((await upload({ [UPLOAD]: stored }, { files: configured('acme/web'), args: [] })).exitCode).toBe(
      0,
    );
  });

  test('is else the only one that the key reaches', async () => {
    const routes = { 'GET /api/v1/projects': projects(['web']), [UPLOAD]: stored };
    expect((await upload(routes, { args: [] })).stdout).toContain('Report saved to acme/web');
  });

  test('is not guessed among several, even across pages', async () => {
    const routes = {
      'GET /api/v1/projects': projects(['web'], 'next'),
      'GET /api/v1/projects?cursor=next': projects(['shop']),
    };
    const { exitCode, stderr } = await upload(routes, { args: [] });
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(/acme\/web, acme\/shop.*--project/s);
  });
});
