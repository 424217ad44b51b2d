import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { committedProject } from '../testing/committedProject.ts';
import { json, listener } from '../testing/listener.ts';
import { brokenProject, healthyProject, inFolder, paragraphs } from '../testing/projects.ts';
import { workstation } from '../testing/workstation.ts';

const legacy = { ...brokenProject, 'src/Pay.tsx': paragraphs('Pay now') };
const newError = { 'messages/de.json': { cart: { greeting: 'Hallo {nombre}' } } };

async function since({ run }, ref = 'main', ...args) {
  const { stdout, stderr, exitCode } = await run(['doctor', '--since', ref, '--ci', '-f', 'json', ...args]);
  const report = JSON.parse(stdout);
  const added = report.findings?.filter(({ isNew }) => isNew);
  return { ...report, exitCode, stderr, added, names: added?.map(({ key, text }) => key ?? text) };
}

test('old errors and a score below the threshold do not fail', async () => {
  const station = committedProject(legacy);
  const result = await since(station, 'main', '--threshold', '100');
  expect(result).toMatchObject({ exitCode: 0, score: { passed: false }, summary: { errors: 1 } });
  expect(result.findings.map(({ isNew }) => isNew)).toEqual([false, false]);
  expect(result.since).toEqual({
    ref: 'main',
    commit: station.first,
    passed: true,
    errors: 0,
    warnings: 0,
    infos: 0,
    old: 2,
    fixed: 0,
    baseScore: result.score.total,
  });
});

test('a new error fails, and is all that is listed', async () => {
  const station = committedProject(legacy);
  station.write(newError);
  const file = join(station.cwd, 'summary.md');
  const { exitCode, stdout } = await station.run(['doctor', '--since', 'main', '--ci'], {
    GITHUB_STEP_SUMMARY: file,
  });
  expect(exitCode).toBe(1);
  expect(stdout.match(/^::\w+ /gm)).toHaveLength(1);
  for (const output of [stdout, readFileSync(file, 'utf8')]) {
    expect(output).toContain('1 new finding, 2 old, 0 fixed');
    expect(output).toContain('cart.title');
    expect(output).not.toMatch(/cart\.greeting|Pay now/);
  }
});

test('a new warning fails only if it would miss the threshold by itself', async () => {
  const station = committedProject(legacy);
  station.write({ 'src/New.tsx': paragraphs('Pay now') });
  expect(await since(station, 'main', '--threshold', '90')).toMatchObject({
    exitCode: 0,
    names: ['Pay now'],
  });
  expect((await since(station, 'main', '--threshold', '100')).exitCode).toBe(1);
});

test('compares with the merge base, so what the other branch fixed since is still old', async () => {
  const station = committedProject(legacy);
  station.commit({ 'messages/de.json': healthyProject['messages/de.json'] });
  station.git('switch', '--create', 'feature', station.first);
  station.commit({ 'src/Pay.tsx': null });
  expect(await since(station)).toMatchObject({
    exitCode: 0,
    since: { commit: station.first, old: 1, fixed: 1 },
  });
});

test('of two equal texts in a file, blames the one that was added', async () => {
  const station = committedProject(legacy);
  station.write({ 'src/Pay.tsx': `export const Top = () => <b>Pay now</b>;\n${paragraphs('Pay now')}` });
  expect((await since(station)).added).toMatchObject([{ line: 1 }]);
});

test('a missing translation becomes new when code starts to use its key', async () => {
  const station = committedProject({
    ...healthyProject,
    'messages/en.json': { cart: { title: 'Your cart', greeting: 'Hello {name}', offer: 'An offer' } },
  });
  station.write({ 'src/Cart.tsx': healthyProject['src/Cart.tsx'].replace('</h1>', "{t('offer')}</h1>") });
  expect(await since(station)).toMatchObject({ exitCode: 1, names: ['cart.offer'] });
});

test("judges both versions by today's rules", async () => {
  const station = committedProject({
    ...legacy,
    'localens.config.json': { rules: { 'hardcoded-jsx': 'off' } },
  });
  station.write({ 'localens.config.json': { rules: { 'hardcoded-jsx': 'error' } } });
  expect(await since(station)).toMatchObject({ exitCode: 0, since: { old: 2 } });
});

describe('old findings stay old', () => {
  test('in files that were moved, also before git is told', async () => {
    const station = committedProject({ ...legacy, 'localens.config.json': { localesPath: 'messages' } });
    station.write({
      'src/Pay.tsx': null,
      'src/checkout/Payment.tsx': `\n\n${legacy['src/Pay.tsx']}`,
      messages: null,
      'i18n/en.json': legacy['messages/en.json'],
      'i18n/de.json': legacy['messages/de.json'],
      'localens.config.json': { localesPath: 'i18n' },
    });
    expect(await since(station)).toMatchObject({ names: [], since: { old: 2, fixed: 0 } });
  });

  test('in a namespace that was renamed', async () => {
    const namespace = (name) => ({
      [`locales/en/${name}.json`]: { hello: 'Hello {{name}}' },
      [`locales/de/${name}.json`]: { hello: 'Hallo {{nom}}' },
    });
    const manifest = { dependencies: { i18next: '25' } };
    const station = committedProject({
      'package.json': manifest,
      ...namespace('cart'),
      ...namespace('home'),
    });
    station.write({ 'locales/en/cart.json': null, 'locales/de/cart.json': null, ...namespace('basket') });
    expect(await since(station)).toMatchObject({ names: [], since: { old: 2 } });
    station.write(namespace('extra'));
    expect((await since(station)).names).toHaveLength(1);
  });

  test("when the project's folder was moved", async () => {
    const station = committedProject(inFolder('apps/web', legacy));
    station.git('mv', 'apps/web', 'apps/shop');
    station.commit();
    expect(await since(station, 'HEAD~1', '-d', 'apps/shop')).toMatchObject({ names: [], since: { old: 2 } });
  });
});

test('a base without locale files makes every finding new', async () => {
  const station = committedProject({ 'src/Pay.tsx': legacy['src/Pay.tsx'] });
  station.write(legacy);
  const result = await since(station);
  expect(result).toMatchObject({ exitCode: 1, since: { errors: 1, warnings: 1, old: 0, baseScore: null } });
  expect(result.stderr).toContain('has no locale files');
});

test('finds a branch that a CI checkout has only under its remote', async () => {
  const station = committedProject(legacy);
  station.git('switch', '--create', 'feature');
  station.commit(newError);
  expect((await since(station, 'main', '-d', station.clone())).names).toEqual(['cart.title']);
});

describe('exits 2, with the remedy,', () => {
  test.each([
    [
      'in a shallow clone that lacks the ref',
      ['--depth=1'],
      /names no commit in this shallow clone.*fetch-depth: 0/s,
    ],
    [
      'in one that lacks the merge base',
      ['--depth=1', '--no-single-branch'],
      /no commit in common.*--unshallow/s,
    ],
    [
      'in a partial clone that lacks a file',
      ['--filter=blob:none'],
      /lacks that version of messages\/de\.json.*--refetch/s,
    ],
  ])('%s', async (_case, flags, expected) => {
    const station = committedProject(legacy);
    station.git('switch', '--create', 'feature');
    station.commit(newError);
    const { exitCode, stderr } = await since(station, 'origin/main', '-d', station.clone(...flags));
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(expected);
  });

  test.each(['mian', '--all'])('for the ref %s', async (ref) => {
    expect(await since(committedProject(legacy), ref)).toMatchObject({
      exitCode: 2,
      error: { code: 'ref_not_found' },
    });
  });

  test('outside a repository', async () => {
    expect(await since(workstation(legacy))).toMatchObject({
      exitCode: 2,
      error: { code: 'no-git-repository' },
    });
  });
});

test('an upload holds the whole report', async () => {
  const server = await listener({
    'POST /api/v1/projects/acme/web/reports': json(201, { id: '1', url: '/r/1' }),
  });
  const upload = ['--report', '--skip-sync', '-p', 'acme/web', '--api-key', 'key', '--api-url', server.url];
  expect((await since(committedProject(legacy), 'main', ...upload)).exitCode).toBe(0);
  expect(server.requests[0].body).toMatchObject({ score: { passed: false }, findings: [{}, {}] });
});
