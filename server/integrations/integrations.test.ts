import { randomUUID } from 'node:crypto';
import { printWorkflow } from '@localens/engine/workflow';
import { eq } from 'drizzle-orm';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { githubIntegrations, keys, organizations, projects } from '#db/schema/index.ts';
import { sampleFinding, sampleReport } from '../testing/sampleReports.ts';
import { createTestProject } from '../testing/scenes.ts';
import { startTestServer } from '../testing/testServer.ts';
import { parseRepository } from './parseRepository.ts';
import { startGithub } from './testing/startGithub.ts';

const PATH = '.github/workflows/localens.yml';
const BRANCH = 'localens-workflow';
const CHOICES = {
  threshold: 85,
  branch: null,
  filterPaths: true,
  comment: true,
  slack: false,
  selfHosted: false,
};
let server, owner, api, github, other, unlisted, project, repository, token;

beforeAll(async () => {
  [github, other, unlisted] = await Promise.all([startGithub(), startGithub(), startGithub()]);
  server = await startTestServer({
    LOCALENS_ALLOW_HOSTS: `${github.host},${other.host}`,
  });
  owner = await server.signUp('owner@example.com');
  api = owner.trpc.integrations;
});
beforeEach(async () => {
  project = await createTestProject(owner);
  repository = github.addRepository('release/next');
  token = github.addToken();
  github.fault = () => undefined;
});
afterAll(async () => {
  for (const it of [github, other, unlisted]) it.stop();
  await server.stop();
});

const address = (host = github, { name } = repository) => `${host.url}/acme/${name}`;
const create = (changes = {}) =>
  api.createWorkflow.mutate({ ...project.ref, repository: address(), token, choices: CHOICES, ...changes });
const setup = () => api.workflow.query(project.ref);
const problem = async (changes?) => (await create(changes)).problem;
const fileOn = (branch, path = PATH) => repository.find(branch).files[path];
const failAt = (failing, answer) => (github.fault = (action) => (action === failing ? answer : undefined));
async function upload(changes) {
  const { status } = await server.send('POST', project.reportsPath, {
    key: project.key,
    body: sampleReport(changes),
  });
  expect(status).toBe(201);
}

test('the pull request holds the previewed file, and the default branch stays as it was', async () => {
  const layout = {
    locales: [{ folder: 'messages', extensions: ['json'] }],
    sources: [{ folder: '', extensions: ['tsx'] }],
  };
  await upload({ layout });
  await upload({ git: { branch: 'experiment', directory: 'elsewhere' } });
  const { facts, ...prefilled } = await setup();
  expect(prefilled).toMatchObject({
    repositoryUrl: 'https://github.com/acme/web',
    choices: { threshold: 80, branch: 'main' },
    isServerPrivate: true,
  });
  expect(facts.paths.slice(0, 2)).toEqual(['apps/site/messages/**.json', 'apps/site/**.tsx']);

  const url = `${address()}/pull/1`;
  expect(await create()).toEqual({ status: 'opened', url });
  expect(fileOn('localens-apps-site-workflow', '.github/workflows/localens-apps-site.yml')).toBe(
    printWorkflow({ ...facts, ...CHOICES, defaultBranch: 'release/next' }),
  );
  expect(repository.pulls).toMatchObject([
    { base: 'release/next', body: expect.stringContaining('LOCALENS_API_KEY') },
  ]);
  expect(repository.history('release/next')).toHaveLength(1);
  expect(await setup()).toMatchObject({ pullRequestUrl: url, choices: CHOICES, tokenHost: null });
});

test('without a layout, filters come from findings, if those name both locale files and code', async () => {
  const git = { branch: 'main' };
  await upload({ git, createdAt: '2026-01-01T00:00:00Z' });
  expect((await setup()).facts.paths).toEqual([]);
  await upload({ git, findings: [sampleFinding('a'), sampleFinding('b', { file: 'src/App.vue' })] });
  expect((await setup()).facts.paths).toEqual([
    'messages/**.json',
    '**.vue',
    'localens.config.*',
    'package.json',
    PATH,
  ]);
});

test("the keys' usages tell the kinds of source file too", async () => {
  const { db } = server.services;
  const [{ projectId }] = await db
    .select({ projectId: projects.id })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(eq(organizations.slug, project.organization));
  const flags = { isJson: false, isCritical: false, isInFiles: true, isPruned: false };
  const context = { usages: [{ file: 'apps/site/src/Cart.svelte', line: 1 }] };
  await db.insert(keys).values({
    projectId,
    identity: randomUUID(),
    namespace: '',
    path: ['a'],
    name: 'a',
    source: 'A',
    context,
    ...flags,
  });
  await upload({});
  expect((await setup()).facts.paths).toContain('apps/site/**.svelte');
});

test('pressing again changes the one pull request, or nothing', async () => {
  await create();
  expect((await create()).status).toBe('already_open');
  expect((await create({ choices: { ...CHOICES, slack: true } })).status).toBe('updated');
  expect(fileOn(BRANCH)).toContain('SLACK_WEBHOOK_URL');
  expect(repository.pulls).toHaveLength(1);
  expect(repository.history(BRANCH)).toHaveLength(3);
});

test('two presses that meet at every step make one commit and one pull request', async () => {
  const waiting = new Map();
  github.fault = (action) => {
    if (!['POST /git/refs', 'PUT /contents/', 'POST /pulls'].includes(action)) return undefined;
    if (waiting.has(action)) return waiting.get(action)();
    return new Promise((resolve) => waiting.set(action, resolve));
  };
  const outcomes = await Promise.all([create(), create()]);
  expect(outcomes.map((it) => it.status).toSorted((a, b) => a.localeCompare(b))).toEqual([
    'already_open',
    'opened',
  ]);
  expect(repository.pulls).toHaveLength(1);
  expect(repository.history(BRANCH)).toHaveLength(2);
});

test("an existing branch keeps others' commits, even if it conflicts", async () => {
  repository.branches.set(BRANCH, repository.find());
  const theirs = repository.commit(BRANCH, { 'README.md': 'Theirs', [PATH]: 'name: Draft' });
  repository.commit('release/next', { 'README.md': 'Ours' });
  expect((await create()).status).toBe('opened');
  expect(repository.history(BRANCH)).toContain(theirs);
  expect(fileOn(BRANCH, 'README.md')).toBe('Theirs');
  expect(fileOn(BRANCH)).toContain('localens doctor');
});

test('a merged workflow is reported, and a later change merges without a conflict', async () => {
  await create();
  repository.commit('release/next', { [PATH]: fileOn(BRANCH) });
  repository.pulls[0].state = 'closed';
  expect(await create()).toEqual({ status: 'already_merged', url: `${address()}/blob/HEAD/${PATH}` });
  expect((await create({ choices: { ...CHOICES, threshold: 95 } })).url).toBe(`${address()}/pull/2`);
  expect(repository.changesFrom('release/next', BRANCH)).toEqual({
    [PATH]: expect.stringContaining('THRESHOLD: 95'),
  });
});

test.each([
  [{ scopes: ['repo'] }, 'workflow_scope', 1],
  [{ writes: ['contents', 'pulls'] }, 'workflow_permission', 2],
  [{ writes: ['pulls'] }, 'contents_permission', 1],
  [{ writes: ['contents', 'workflows'] }, 'pulls_permission', 2],
])('a token with %j is told %s, and a better one finishes the work', async (grant, kind, branches) => {
  expect(await problem({ token: github.addToken(grant) })).toEqual({ kind });
  expect(repository.branches.size).toBe(branches);
  expect((await create()).status).toBe('opened');
});

test('a rate limit says when to retry', async () => {
  const reset = String(Math.round(Date.now() / 1000) + 1800);
  const secondary = { message: 'You have exceeded a secondary rate limit.' };
  const usedUp = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset };
  for (const [answer, kind, minutes] of [
    [[403, { message: 'API rate limit exceeded for user ID 1.' }, usedUp], 'rate_limit', 30],
    [[429, secondary, { 'retry-after': '300' }], 'secondary_rate_limit', 5],
    [[403, secondary, { ...usedUp, 'x-ratelimit-remaining': '4000' }], 'secondary_rate_limit', 1],
  ]) {
    failAt('PUT /contents/', answer);
    const told = await problem();
    expect([told.kind, Math.round((Date.parse(told.retryAt) - Date.now()) / 60_000)]).toEqual([
      kind,
      minutes,
    ]);
  }
});

test('what is wrong with the token, the address or the repository is named', async () => {
  expect(await problem({ token: 'revoked' })).toEqual({ kind: 'bad_token' });
  expect(await problem({ token: 'cut…' })).toEqual({ kind: 'bad_token' });
  expect(await problem({ repository: 'web' })).toEqual({ kind: 'invalid_repository' });
  expect(await problem({ repository: address(github, { name: 'typo' }) })).toEqual({ kind: 'not_found' });
  expect(await problem({ repository: address(unlisted) })).toEqual({ kind: 'private_address' });
  expect(unlisted.requests).toEqual([]);
  for (const [change, kind] of [
    [{ mayPush: false }, 'read_only'],
    [{ branches: new Map() }, 'empty'],
    [{ defaultBranch: BRANCH }, 'default_branch'],
    [{ isArchived: true }, 'archived'],
  ]) {
    Object.assign(repository, change);
    expect((await problem()).kind).toBe(kind);
  }
});

test.each([
  ['GET', [301, { message: 'Moved Permanently' }], { kind: 'moved' }],
  ['GET', [200, '<html>'], { kind: 'not_github' }],
  [
    'GET',
    [403, { message: 'Resource protected' }, { 'x-github-sso': 'required' }],
    { kind: 'single_sign_on' },
  ],
  ['POST /pulls', [502, ''], { kind: 'unreachable' }],
  ['PUT /contents/', [409, { message: 'Rule violations' }], { kind: 'rejected', detail: 'Rule violations' }],
])('%s answered with %j is explained', async (action, answer, expected) => {
  failAt(action, answer);
  expect(await problem()).toEqual(expected);
});

test('a kept token is encrypted, never sent back, and serves only its own project and host', async () => {
  await create({ keepToken: true });
  const log = await owner.trpc.audit.list.query({ ...project.ref, kind: 'integration' });
  expect(log.items).toMatchObject([{ changes: [{ field: 'token', from: null, to: '•••' }] }]);
  const rows = await server.services.db.select().from(githubIntegrations);
  expect(JSON.stringify([rows, await setup()])).not.toContain(token);
  expect((await setup()).tokenHost).toBe(github.host);
  expect((await create({ token: undefined })).status).toBe('already_open');
  expect(await problem({ ...(await createTestProject(owner)).ref, token: undefined })).toEqual({
    kind: 'no_token',
  });

  const elsewhere = address(other, other.addRepository());
  expect(await problem({ repository: elsewhere, token: undefined })).toEqual({ kind: 'no_token' });
  expect(other.requests).toEqual([]);
  await create({ repository: elsewhere, token: other.addToken() });
  expect((await setup()).tokenHost).toBeNull();

  await create({ keepToken: true });
  await api.forgetToken.mutate(project.ref);
  expect(await problem({ token: undefined })).toEqual({ kind: 'no_token' });
});

test.each([
  ['acme/web', 'https://api.github.com'],
  ['git@github.com:acme/web.git', 'https://api.github.com'],
  ['http://www.github.com/acme/web/tree/main', 'https://api.github.com'],
  ['https://acme.ghe.com/acme/web', 'https://api.acme.ghe.com'],
  ['https://git.example.com:8443/acme/web.git', 'https://git.example.com:8443/api/v3'],
  ['https://gitlab.com/acme/web', undefined],
  ['https://github.com/acme', undefined],
])('the API of %s is %s', (text, apiUrl) => {
  expect(parseRepository(text)?.apiUrl).toBe(apiUrl);
});
