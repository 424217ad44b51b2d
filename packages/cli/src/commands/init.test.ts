import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { terminalPrompts } from '../terminal/prompts.ts';
import { committedProject } from '../testing/committedProject.ts';
import { identity } from '../testing/identity.ts';
import { dropConnection, json, listener, refusal } from '../testing/listener.ts';
import { healthyProject, inFolder } from '../testing/projects.ts';
import { workstation } from '../testing/workstation.ts';

const CONFIG = 'localens.config.json';
const read = (cwd, file = CONFIG) => readFileSync(join(cwd, file), 'utf8');
const detected = { sourceLanguage: 'en', localesPath: expect.stringContaining('messages') };

test('offline, writes a config that doctor accepts, and leaves it alone the second time', async () => {
  const { cwd, run } = workstation(healthyProject);
  const { exitCode, stdout } = await run(['init']);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/next-intl.*localens login/s);
  expect(JSON.parse(read(cwd))).toEqual(detected);
  expect((await run(['doctor', '--ci'])).exitCode).toBe(0);
  expect((await run(['init'])).stdout).toContain('is up to date');
});

test('keeps what the config already says', async () => {
  const existing = { sourceLanguage: 'de', threshold: 95, rules: { 'orphan-keys': 'off' } };
  const { cwd, run } = workstation({ ...healthyProject, [CONFIG]: existing });
  await run(['init', '-p', 'acme/web']);
  expect(JSON.parse(read(cwd))).toEqual({ ...detected, ...existing, project: 'acme/web' });
});

test('updates a YAML config instead of hiding it behind a JSON one', async () => {
  const { cwd, run } = workstation({ ...healthyProject, 'localens.config.yml': 'threshold: 95\n' });
  await run(['init']);
  expect(read(cwd, 'localens.config.yml')).toMatch(/^threshold: 95\nsourceLanguage: en\n/);
  expect(existsSync(join(cwd, CONFIG))).toBe(false);
});

test("takes over the settings of another tool's config", async () => {
  const { cwd, run } = workstation({
    ...healthyProject,
    'buildtranslator.json': { targetLanguages: ['de'] },
  });
  await run(['init']);
  expect(JSON.parse(read(cwd))).toEqual({ ...detected, targetLanguages: ['de'] });
});

test('does not touch a config that it cannot read', async () => {
  const { cwd, run } = workstation({ ...healthyProject, [CONFIG]: '{"threshold": ' });
  expect((await run(['init'])).exitCode).toBe(2);
  expect(read(cwd)).toBe('{"threshold": ');
});

test('refuses a source language that has no files', async () => {
  const { cwd, run } = workstation(healthyProject);
  expect((await run(['init', '--source-language', 'fr'])).exitCode).toBe(2);
  expect(existsSync(join(cwd, CONFIG))).toBe(false);
});

test('sets up a project that has no locale files yet', async () => {
  const { cwd, run } = workstation();
  const { exitCode, stderr } = await run(['init', '--source-language', 'en', '--locales-path', 'messages']);
  expect(exitCode).toBe(0);
  expect(stderr).toMatch(/locale files/i);
  expect(JSON.parse(read(cwd))).toEqual(detected);
});

async function initSignedIn(routes) {
  const { url } = await listener(routes);
  const { cwd, run } = workstation(healthyProject);
  const result = await run(['init', '-p', 'acme/web', '--yes'], {
    LOCALENS_API_URL: url,
    LOCALENS_API_KEY: 'secret',
  });
  return { ...result, cwd, url };
}

test('signed in, creates the project and records it with its server, but not the key', async () => {
  const { cwd, url, stdout } = await initSignedIn({
    'GET /api/v1/me': identity(),
    'GET /api/v1/projects': json(200, { items: [], nextCursor: null }),
    'POST /api/v1/organizations/acme/projects': json(201, { organization: 'acme', slug: 'web', name: 'web' }),
  });
  expect(stdout).toMatch(/Created acme\/web.*doctor --report/s);
  expect(JSON.parse(read(cwd))).toEqual({ ...detected, project: 'acme/web', apiUrl: url });
});

test('still writes the config when the server is down', async () => {
  const { cwd, exitCode, stderr } = await initSignedIn({ 'GET /api/v1/me': dropConnection });
  expect(exitCode).toBe(0);
  expect(stderr).toContain('Could not reach');
  expect(JSON.parse(read(cwd))).toEqual({ ...detected, project: 'acme/web' });
});

test('exits 2 when the server refuses the key', async () => {
  expect(
    (await initSignedIn({ 'GET /api/v1/me': refusal(401, 'unauthorized', 'Unknown key.') })).exitCode,
  ).toBe(2);
});

describe('the workflow', () => {
  const WORKFLOW = '.github/workflows/localens.yml';

  test("of an app in a subfolder lies at the repository's root, and is never overwritten", async () => {
    const { cwd, run, git, write } = committedProject(inFolder('apps/shop', healthyProject));
    git('branch', '--move', 'master');
    git('switch', '--create', 'try-localens');
    const args = ['init', '--workflow', '-d', 'apps/shop', '--api-url', 'https://localens.example'];
    expect(await run(args)).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining('gh secret set LOCALENS_API_KEY'),
      stderr: expect.not.stringContaining('cannot reach'),
    });
    const file = '.github/workflows/localens-apps-shop.yml';
    expect(parse(read(cwd, file))).toMatchObject({
      on: {
        push: { branches: ['master'] },
        pull_request: { paths: expect.arrayContaining(['apps/shop/messages/**.json', 'apps/shop/**.tsx']) },
      },
      jobs: { doctor: { env: { LOCALENS_API_URL: 'https://localens.example' } } },
    });

    write({ [file]: '# Ours' });
    expect((await run(args)).stderr).toContain('was left as it is');
    expect(read(cwd, file)).toBe('# Ours');
  });

  test('is offered on a terminal until it exists, and only mentioned elsewhere', async () => {
    const { cwd, run } = committedProject({ 'README.md': 'No locale files yet.' });
    const confirm = vi.spyOn(terminalPrompts, 'confirm').mockResolvedValueOnce(false).mockResolvedValue(true);
    const atTerminal = (...flags) => run(['init', ...flags], {}, { isInteractive: true });
    expect((await atTerminal('--yes')).stdout).toContain('init --workflow');
    await atTerminal('--no-workflow');
    await atTerminal();
    expect(existsSync(join(cwd, WORKFLOW))).toBe(false);

    expect((await atTerminal()).stderr).toContain('runners cannot reach http://127.0.0.1:3000');
    expect(read(cwd, WORKFLOW)).toContain('--comment');
    await atTerminal();
    expect(confirm).toHaveBeenCalledTimes(2);
  });

  test('is not suggested for GitLab, and refused outside a repository', async () => {
    const { run, git } = committedProject(healthyProject);
    git('remote', 'add', 'origin', 'git@gitlab.example:acme/web.git');
    expect((await run(['init'])).stdout).not.toContain('workflow');

    const loose = workstation(healthyProject);
    expect(await loose.run(['init', '--workflow'])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('git init'),
    });
    expect(existsSync(join(loose.cwd, CONFIG))).toBe(false);
  });
});
