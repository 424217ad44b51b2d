import { expect, test } from 'vitest';
import { committedProject } from '../testing/committedProject.ts';
import { json, listener, refusal } from '../testing/listener.ts';
import { brokenProject, healthyProject, inFolder } from '../testing/projects.ts';

const ROUTE = 'POST /api/v1/projects/acme/web/reports';
const day = (number) => `2024-03-${String(number).padStart(2, '0')}T12:00:00+02:00`;
const uploadTo = ({ url }) => ['--report', '-p', 'acme/web', '--api-key', 'key', '--api-url', url];

/** Two commits without locale files, then five with, of which the last two are broken. */
function projectWithHistory() {
  const station = committedProject({ 'README.md': 'Shop' });
  station.commit({ 'package.json': healthyProject['package.json'] });
  const commits = [healthyProject, {}, {}, brokenProject, {}].map((files, index) =>
    station.commit(files, day(index + 1)),
  );
  return { ...station, commits };
}

async function history({ run }, count, ...args) {
  const { stdout, stderr, exitCode } = await run([
    'doctor',
    '--history',
    String(count),
    '-f',
    'json',
    ...args,
  ]);
  const document = JSON.parse(stdout);
  return { ...document, stderr, exitCode, commits: document.history?.map(({ commit }) => commit) };
}

test.each([
  [1, [4]],
  [2, [0, 4]],
  [3, [0, 2, 4]],
  [50, [0, 1, 2, 3, 4]],
])('spreads %i commits over the history that has locale files', async (count, indexes) => {
  const station = projectWithHistory();
  expect((await history(station, count)).commits).toEqual(indexes.map((index) => station.commits[index]));
});

test('finds where the locale files start in a long history', async () => {
  const station = committedProject({ 'README.md': 'Shop' });
  const pad = (count) =>
    Array.from({ length: count }, () => station.git('commit', '--allow-empty', '-mChange'));
  pad(41);
  const first = station.commit(healthyProject);
  pad(50);
  expect((await history(station, 2)).commits[0]).toBe(first);
});

test('follows first parents only', async () => {
  const station = committedProject(healthyProject);
  station.git('switch', '--create', 'feature');
  station.commit(brokenProject);
  station.git('switch', 'main');
  station.git('merge', '--no-ff', '--no-edit', 'feature');
  expect((await history(station, 9)).commits).toEqual([station.first, station.git('rev-parse', 'HEAD')]);
});

test('prints a table of what was committed, and leaves the work tree alone', async () => {
  const station = projectWithHistory();
  station.write({ 'messages/de.json': '{' });
  const { stdout, exitCode } = await station.run(['doctor', '--history', '2', '-p', 'acme/web']);
  expect(exitCode).toBe(0);
  expect(stdout.replaceAll(/\b[\da-f]{7}\b/g, 'abcdef0')).toMatchInlineSnapshot(`
    "
    Localens doctor  acme/web
    2 commits · 2024-03-01 to 2024-03-05

    Date        Commit   Health                    Errors Warnings     Keys  Locales
    2024-03-01  abcdef0  ━━━━━━━━━━━━━━━━━━━ 100        0        0        2        2
    2024-03-05  abcdef0  ━━━━━━━━━━━━━━━━━┄┄  93        1        0        2        2

    → Add --report to chart these scores on your Localens server.
    "
  `);
  expect(station.git('status', '--porcelain')).toBe('M messages/de.json');
});

test('skips a commit that cannot be checked, with a note', async () => {
  const station = committedProject(healthyProject);
  const gap = station.commit({ messages: null });
  station.commit(healthyProject);
  const { commits, skipped, stderr } = await history(station, 3);
  expect(commits).toHaveLength(2);
  expect(skipped).toEqual([{ commit: gap, reason: 'It has no locale files.' }]);
  expect(stderr).toContain(`Skipped ${gap.slice(0, 7)}`);
});

test('says what a shallow or partial clone lacks', async () => {
  const station = projectWithHistory();
  expect((await history(station, 3, '-d', station.clone('--depth=1'))).stderr).toContain('--unshallow');
  const { commits, skipped } = await history(station, 2, '-d', station.clone('--filter=blob:none'));
  expect(commits).toEqual([station.commits[4]]);
  expect(skipped[0].reason).toContain('--refetch');
});

test('uploads each report with its commit, branch and date', async () => {
  const station = projectWithHistory();
  const server = await listener({ [ROUTE]: json(201, { id: '1', url: '/r/1' }) });
  expect((await history(station, 2, ...uploadTo(server))).exitCode).toBe(0);
  expect(server.requests.map(({ body }) => body)).toMatchObject([
    { createdAt: day(1), git: { commit: station.commits[0], branch: 'main' }, summary: { errors: 0 } },
    { createdAt: day(5), git: { commit: station.commits[4], branch: 'main' }, findings: [{ locale: 'de' }] },
  ]);
});

test('a run id depends on the commit and the folder, and nothing else', async () => {
  const station = committedProject({ ...inFolder('a', healthyProject), ...inFolder('b', healthyProject) });
  station.commit();
  const server = await listener({ [ROUTE]: json(201, { id: '1', url: '/r/1' }) });
  for (const folder of ['a', 'b', `${station.clone()}/a`])
    await history(station, 2, '-d', folder, ...uploadTo(server));
  const ids = server.requests.map(({ body }) => body.runId);
  expect(new Set(ids).size).toBe(4);
  expect(ids.slice(4)).toEqual(ids.slice(0, 2));
});

test('stops at an upload that is refused', async () => {
  const server = await listener({ [ROUTE]: refusal(401, 'unauthorized', 'Unknown key.') });
  const { exitCode, stderr } = await history(projectWithHistory(), 3, ...uploadTo(server));
  expect([exitCode, server.requests.length]).toEqual([2, 1]);
  expect(stderr).toContain('A report was not uploaded');
});

test.each([
  [['--history', '2', '--ci'], 1],
  [['--history', '0'], 2],
  [['--history', '2', '--since', 'main'], 2],
  [['--history', '2', '-f', 'sarif'], 2],
])('%j exits %i', async (args, expected) => {
  expect((await committedProject(brokenProject).run(['doctor', ...args])).exitCode).toBe(expected);
});

test('exits 2 when no commit has locale files', async () => {
  const station = committedProject({ 'README.md': 'Shop' });
  station.write(healthyProject);
  expect(await history(station, 3)).toMatchObject({ exitCode: 2, error: { code: 'no_history' } });
});
