import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { committedProject } from '../testing/committedProject.ts';
import { brokenProject, healthyProject, inFolder, paragraphs } from '../testing/projects.ts';
import { workstation } from '../testing/workstation.ts';

const project = { ...healthyProject, 'src/Pay.tsx': paragraphs('Pay for your order', 'Your cart') };

async function scan({ run }, args = [], env = {}) {
  const { stdout, exitCode } = await run(['scan', '--format', 'json', '--ci', ...args], env);
  const report = JSON.parse(stdout);
  return { ...report, exitCode, found: report.findings?.map(({ file, text }) => `${file}: ${text}`) };
}

test('lists texts by file, each with its key', async () => {
  const files = { ...project, 'localens.config.json': { project: 'acme/shop' } };
  expect((await workstation(files).run(['scan'])).stdout).toMatchInlineSnapshot(`
    "
    Localens scan  acme/shop
    next-intl · 2 keys · 2 locales (source en) · 2 source files

    src/Pay.tsx
      ! 3  "Pay for your order"                                  pay.payForYourOrder
      ! 4  "Your cart"                                           cart.title (exists)

    ✗ 2 hardcoded strings in 1 file

    → Move the hardcoded text into the locale files.
    → Put // i18n-ignore above a text that needs no translation.
    "
  `);
});

test("has doctor's findings on hardcoded text and no others, each with a key", async () => {
  const station = workstation({ ...project, ...brokenProject });
  const doctor = JSON.parse((await station.run(['doctor', '-f', 'json'])).stdout);
  const { schemaVersion, summary, findings } = await scan(station);
  const [pay, cart] = doctor.findings.filter(({ category }) => category === 'code');
  expect({ schemaVersion, summary, findings }).toEqual({
    schemaVersion: 1,
    summary: { ...doctor.summary, errors: 0 },
    findings: [
      { ...pay, suggestedKey: 'pay.payForYourOrder', keyExists: false },
      { ...cart, suggestedKey: 'cart.title', keyExists: true },
    ],
  });
});

test.each([
  ['a warning', project, ['--ci'], 1],
  ['a warning without --ci', project, [], 0],
  ['no hardcoded text, whatever else is wrong', brokenProject, ['--ci'], 0],
  ['--staged outside a repository', project, ['--staged'], 2],
])('exit code for %s', async (_case, files, args, expected) => {
  expect((await workstation(files).run(['scan', ...args])).exitCode).toBe(expected);
});

test('--ci annotates and summarizes, with the keys', async () => {
  const { cwd, run } = committedProject(inFolder('web', project));
  const file = join(cwd, 'summary.md');
  const { stdout } = await run(['scan', '--ci', '-d', 'web/src'], { GITHUB_STEP_SUMMARY: file });
  expect(stdout).toMatch(
    /^::warning file=web\/src\/Pay\.tsx,line=3,.*Suggested key: "pay\.payForYourOrder"/m,
  );
  expect(readFileSync(file, 'utf8')).toMatch(/❌ Localens scan\n.*existing key "cart\.title"/s);
});

test('works before there are locale files, in every package', async () => {
  const { summary, found } = await scan(
    workstation({
      'package.json': {},
      'web/package.json': { name: 'web' },
      'web/Pay.tsx': paragraphs('Pay now'),
    }),
  );
  expect(found).toEqual(['web/Pay.tsx: Pay now']);
  expect(summary).toMatchObject({ files: 1, keys: 0, locales: 0 });
});

test('names the files that it could not read', async () => {
  const files = { ...healthyProject, 'src/Bad.tsx': 'const = <p>', 'messages/en.json': '{' };
  const { stdout } = await workstation(files).run(['scan']);
  expect(stdout).toContain('src/Bad.tsx:1: The file was not scanned');
  expect(stdout).toContain('messages/en.json cannot be loaded');
});

describe('--dir below the root', () => {
  test("keeps the project's keys and config, and reports on that folder alone", async () => {
    const station = workstation({
      ...project,
      'src-old/Old.tsx': paragraphs('Old text'),
      'localens.config.json': { ignoreStrings: ['Pay for your order'] },
    });
    const { found, findings } = await scan(station, ['--dir', './src']);
    expect(found).toEqual(['Pay.tsx: Your cart']);
    expect(findings[0].suggestedKey).toBe('cart.title');
    expect((await station.run(['scan', '-d', 'src'])).stdout).toContain('\nsrc/Pay.tsx\n');
  });

  test('reads a folder that the project leaves out', async () => {
    const station = workstation({ ...healthyProject, 'e2e/Demo.tsx': paragraphs('Try the demo') });
    expect((await scan(station, ['-d', 'e2e'])).found).toEqual(['Demo.tsx: Try the demo']);
  });
});

describe('--staged', () => {
  test('judges what is staged, and not the work tree or older files', async () => {
    const station = committedProject({ ...project, 'src/Gone.tsx': paragraphs('Soon gone') });
    station.write({
      'src/Größe 1.tsx': paragraphs('Staged text'),
      'src/Clean.tsx': 'export {};',
      'src/Gone.tsx': null,
    });
    station.git('add', '--all');
    station.write({ 'src/Größe 1.tsx': null, 'src/Clean.tsx': paragraphs('Unstaged text') });
    station.write({ 'src/Untracked.tsx': paragraphs('Untracked text') });
    const index = readFileSync(join(station.cwd, '.git/index'));

    expect(await scan(station, ['--staged'])).toMatchObject({
      exitCode: 1,
      found: ['src/Größe 1.tsx: Staged text'],
      summary: { files: 2, warnings: 1 },
    });
    expect(readFileSync(join(station.cwd, '.git/index'))).toEqual(index);
  });

  test('passes when nothing is staged', async () => {
    const { exitCode, stdout } = await committedProject(project).run(['scan', '--staged', '--ci']);
    expect(exitCode).toBe(0);
    expect(stdout).toContain('No source file is staged');
  });

  test('works before the first commit', async () => {
    const station = committedProject(project);
    station.git('update-ref', '-d', 'HEAD');
    expect((await scan(station, ['--staged'])).found).toHaveLength(2);
  });

  test("reads a subfolder from the index that a hook's variables name", async () => {
    const station = committedProject(inFolder('web', healthyProject));
    station.write({ 'web/src/Pay.tsx': paragraphs('Pay now') });
    station.git('add', '--all');
    copyFileSync(join(station.cwd, '.git/index'), join(station.cwd, '.git/next-index'));
    station.git('reset');
    const hook = { GIT_DIR: join(station.cwd, '.git'), GIT_INDEX_FILE: '.git/next-index' };
    expect((await scan(station, ['--staged', '-d', 'web'], hook)).found).toEqual(['src/Pay.tsx: Pay now']);
  });
});
