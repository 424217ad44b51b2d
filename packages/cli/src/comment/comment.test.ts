import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { describe, expect, test } from 'vitest';
import { BOT, commentHost, PERSON, TOKEN } from '../testing/commentHost.ts';
import { committedProject } from '../testing/committedProject.ts';
import { dropConnection, json, listener, page } from '../testing/listener.ts';
import { brokenProject, healthyProject, inFolder } from '../testing/projects.ts';
import { finding, manyFindings, reportOf } from '../testing/reports.ts';
import { workstation } from '../testing/workstation.ts';
import { renderComment } from './renderComment.ts';

const [BASE, HEAD, MERGE] = ['a', 'b', 'c'].map((digit) => digit.repeat(40));

function githubJob({ cwd, env }, apiUrl, { from = 'acme/web', head = HEAD, started = MERGE }) {
  const path = join(env.HOME, 'event.json');
  const pull = {
    number: 7,
    head: { ref: 'fix', sha: head, repo: { full_name: from } },
    base: { ref: 'main', sha: BASE, repo: { full_name: 'acme/web' } },
  };
  writeFileSync(path, JSON.stringify({ pull_request: pull }));
  return {
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: path,
    GITHUB_WORKSPACE: cwd,
    GITHUB_SHA: started,
    GITHUB_REPOSITORY: 'acme/web',
    GITHUB_SERVER_URL: 'https://git.example',
    GITHUB_API_URL: apiUrl,
    GITHUB_TOKEN: TOKEN,
  };
}

const gitlabJob = ({ cwd }, apiUrl) => ({
  GITLAB_CI: 'true',
  CI_PROJECT_DIR: cwd,
  CI_PROJECT_URL: 'https://git.example/acme/web',
  CI_COMMIT_SHA: HEAD,
  CI_MERGE_REQUEST_IID: '7',
  CI_MERGE_REQUEST_PROJECT_ID: '12',
  CI_MERGE_REQUEST_SOURCE_BRANCH_NAME: 'fix',
  CI_API_V4_URL: apiUrl,
  GITLAB_TOKEN: TOKEN,
});

async function pipeline(service, { station = workstation(brokenProject), ...options } = {}) {
  const host = await commentHost(service, options);
  const job = (service === 'github' ? githubJob : gitlabJob)(station, host.apiUrl, options);
  async function run(args = [], env = {}) {
    const result = await station.run(['doctor', '--ci', '--comment', ...args], { ...job, ...env });
    expect(result.stdout + result.stderr).not.toContain(TOKEN);
    return result;
  }
  const repair = () =>
    writeFileSync(join(station.cwd, 'messages/de.json'), JSON.stringify(healthyProject['messages/de.json']));
  return { ...host, run, repair };
}

describe.each([
  ['github', BOT, `/acme/web/blob/${MERGE}/messages/de.json#L`],
  ['github', PERSON, `/acme/web/blob/${MERGE}/messages/de.json#L`],
  ['gitlab', BOT, `/acme/web/-/blob/${HEAD}/messages/de.json#L`],
])('on %s as %j', (service, self, fileLink) => {
  test('keeps one comment past pages of others and copies of it, and writes only a change', async () => {
    const { run, repair, comments, requests } = await pipeline(service, { self });
    expect(await run()).toMatchObject({
      exitCode: 1,
      stdout: expect.stringMatching(/Commented on \w+ request .7/),
    });
    const [own] = comments;
    expect(own.body).toMatch(/Failed:\*\* 1 error.*placeholder-mismatch.*cart\.greeting.*bbbbbbb</s);
    expect(own.body).toContain(fileLink);

    const others = [
      { id: 1, by: { id: 6, type: 'User' }, body: own.body },
      { id: 2, by: self, body: `> ${own.body}` },
      { id: 3, by: null, body: own.body },
      ...Array.from({ length: 210 }, (_, index) => ({ id: 10 + index, by: PERSON, body: 'Looks good.' })),
    ];
    comments.unshift(...structuredClone(others));
    requests.length = 0;
    expect((await run()).stdout).toContain('is up to date');
    expect(requests.filter((route) => !route.startsWith('GET'))).toEqual([]);

    repair();
    expect(await run()).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining('Updated the comment'),
    });
    expect(comments).toEqual([...others, { ...own, body: expect.stringContaining('✅ Localens: 100/100') }]);
  });
});

test('each folder has a comment of its own', async () => {
  const station = workstation({ ...inFolder('shop', brokenProject), ...inFolder('admin', healthyProject) });
  const { run, comments } = await pipeline('github', { station });
  for (const folder of ['shop', 'admin', 'shop']) await run(['-d', folder]);
  expect(comments.map(({ body }) => body)).toEqual([
    expect.stringMatching(/❌ Localens in <code>shop.*\/shop\/messages\/de\.json#L/s),
    expect.stringContaining('✅ Localens in <code>admin'),
  ]);
});

test("with --since and --report, has the change, only what is new, and the report's address", async () => {
  const station = committedProject({
    ...healthyProject,
    'messages/fr.json': { cart: { greeting: 'Salut {name}' } },
  });
  const head = station.commit(brokenProject);
  const { run, comments } = await pipeline('github', { station, head });
  const server = await listener({
    'POST /api/v1/projects/acme/web/reports': json(201, { id: '1', url: '/r/1' }),
  });
  const { stdout } = await run(
    ['--since', station.first, '--report', '-p', 'acme/web', '--skip-sync', '-f', 'json'],
    {
      LOCALENS_API_URL: server.url,
      LOCALENS_API_KEY: 'key',
    },
  );

  const { score, since } = JSON.parse(stdout);
  const [{ body }] = comments;
  expect(body).toContain(`${score.total}/100 (−${since.baseScore - score.total})`);
  expect(body).toContain('1 new finding, 1 old, 0 fixed. 2 errors');
  expect(body).toContain(`1 new error since <code>${station.first.slice(0, 7)}</code>`);
  expect(body).not.toContain('missing-keys');
  expect(body).toContain(`[Open the full report](<${server.url}/r/1>)`);
  expect(JSON.stringify(server.requests)).not.toContain(TOKEN);
  expect(server.requests[0].body).toMatchObject({
    git: { commit: head, branch: 'fix', pullRequest: { number: 7, baseBranch: 'main' } },
    layout: {
      locales: [{ folder: 'messages', extensions: ['json'] }],
      sources: [{ folder: '', extensions: ['tsx'] }],
    },
  });
});

test('a lost answer makes no second comment, and a comment that is deleted meanwhile is written anew', async () => {
  const { run, repair, comments, interceptors } = await pipeline('gitlab');
  interceptors.push(undefined, (obey) => obey() && dropConnection);
  expect((await run()).waits).toEqual([2000]);
  expect(comments).toHaveLength(1);

  repair();
  interceptors.push(undefined, undefined, () => void comments.pop());
  await run();
  expect(comments.map(({ body }) => body)).toEqual([expect.stringContaining('Passed')]);
});

test('waits out a short rate limit', async () => {
  const { run, comments, interceptors } = await pipeline('github');
  interceptors.push(() =>
    json(403, { message: 'You have exceeded a secondary rate limit.' }, { 'retry-after': '3' }),
  );
  expect((await run()).waits).toEqual([3000]);
  expect(comments).toHaveLength(1);
});

test('follows no redirect', async () => {
  const elsewhere = await listener();
  const { run, interceptors } = await pipeline('gitlab');
  interceptors.push(() => page(307, { location: elsewhere.url }));
  expect((await run()).stderr).toContain('Redirects are not followed');
  expect(elsewhere.requests).toEqual([]);
});

const spent = {
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + 1800),
};

test.each([
  ['no token', 'github', { env: { GITHUB_TOKEN: '' } }, /GITHUB_TOKEN is not set.*github\.token/s],
  ['only a job token', 'gitlab', { env: { GITLAB_TOKEN: '', CI_JOB_TOKEN: TOKEN } }, /job token cannot/],
  ['a wrong token', 'gitlab', { env: { GITLAB_TOKEN: 'old' } }, /HTTP 401.*has expired/s],
  ['a token on two lines', 'github', { env: { GITHUB_TOKEN: `${TOKEN}\nx` } }, /more than a token/],
  ['no API address', 'github', { env: { GITHUB_API_URL: '' } }, /GITHUB_API_URL holds no web address/],
  ['a missing permission', 'github', { canWrite: false }, /pull-requests: write/],
  ['a missing scope', 'gitlab', { canWrite: false }, /insufficient_scope.*scope `api`/s],
  ['a fork', 'github', { canWrite: false, from: 'other/web' }, /fork gets a read-only token/],
  ['a push', 'github', { env: { GITHUB_EVENT_PATH: '' } }, /belongs to no pull request/],
  [
    'a checkout of the base',
    'github',
    { env: { GITHUB_EVENT_NAME: 'pull_request_target' } },
    /request's base/,
  ],
  ['a spent limit', 'github', { answer: json(403, { message: 'No.' }, spent) }, /rate limit.*in \d\d min/s],
  ['a long wait', 'gitlab', { answer: page(429, { 'retry-after': '120' }) }, /rate limit.*in 2 min/s],
  ['an outage', 'github', { answer: json(502, { message: `No ${TOKEN}` }) }, /HTTP 502: No \*\*\*/],
  ["a proxy's page", 'gitlab', { answer: page(200) }, /does not answer like GitLab/],
  ['endless pages', 'gitlab', { answer: json(200, [], { 'x-next-page': '2' }) }, /more than 30 pages/],
])('%s is a warning, and the result stands', async (_case, service, { env, answer, ...options }, warning) => {
  const { run, comments, interceptors } = await pipeline(service, {
    station: workstation(healthyProject),
    ...options,
  });
  interceptors.push(...Array(30).fill(() => answer));
  const { exitCode, stdout, stderr } = await run([], env);
  expect({ exitCode, comments }).toEqual({ exitCode: 0, comments: [] });
  expect(stdout).toContain('100');
  expect(stderr).toContain('No comment was written.');
  expect(stderr).toMatch(warning);
});

/** A comment in which all that a project can name is this text. */
function commentWith(text, count = 1) {
  const findings = Array.from({ length: count }, () =>
    finding({ text, locale: text, message: text, file: `x${text}x` }),
  );
  const since = {
    ref: text,
    passed: false,
    errors: 1,
    warnings: 0,
    infos: 0,
    old: 0,
    fixed: 0,
    baseScore: 90,
  };
  const treeUrl = 'https://git.example/acme/web/blob/abc';
  return renderComment({
    report: reportOf(findings),
    comparison: { since, findings },
    folder: `x${text}x`,
    treeUrl,
  });
}

describe('the text', () => {
  const htmlOf = (markdown) =>
    micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  const outsideCode = (markdown) =>
    htmlOf(markdown).replace(
      /<code>[^<]*<\/code>|<!-- [\w:-]+ -->|(?<=href="https:\/\/git\.example\/)[^"]*/g,
      '',
    );

  test("keeps a project's words inside code, where they mention nobody and start no quick action", () => {
    const pieces = [
      '@team',
      '\n/merge',
      '\r/close',
      '`',
      '```',
      '|',
      '\\',
      '</code>',
      '-->',
      '<!--',
      '[a](b)',
      ')',
      '>',
    ];
    const more = [
      '#1',
      '!2',
      '**',
      '~~',
      '$',
      '&#64;',
      ' ',
      'https://a.example',
      'www.a.example',
      '\ud800',
      '\0',
    ];
    const texts = fc.array(fc.constantFrom(...pieces, ...more), { minLength: 1 }).map((it) => it.join(''));
    const expected = outsideCode(commentWith('plain'));
    fc.assert(
      fc.property(texts, (text) => {
        expect(outsideCode(commentWith(text))).toBe(expected);
        expect(commentWith(text)).not.toMatch(/^\s*\//m);
      }),
      { seed: 8, numRuns: 60 },
    );
  });

  test("stays within GitHub's limit, and counts what it leaves out", () => {
    const body = commentWith('|'.repeat(5000), 500);
    const rows = body.match(/^\| ❌/gm).length;
    expect(Buffer.byteLength(body)).toBeLessThan(65_536);
    expect(rows).toBeLessThan(10);
    expect(body).toContain(`And ${500 - rows} more`);
  });

  test('gives errors the rows, and each rule a turn', () => {
    const many = Array.from({ length: 40 }, (_, index) =>
      finding({ rule: 'missing-keys', key: `k${index}` }),
    );
    const warnings = manyFindings(200).filter(({ severity }) => severity !== 'error');
    const body = renderComment({ report: reportOf([...warnings, ...many, finding()]), folder: '' });
    expect(body.match(/(?<=^\| \S+ )[a-z]+-[a-z]+/gm)).toEqual([
      ...Array(9).fill('missing-keys'),
      'placeholder-mismatch',
    ]);
  });
});
