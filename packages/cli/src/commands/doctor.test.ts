import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { gitRepository } from '../testing/gitRepository.ts';
import { brokenProject, healthyProject, inFolder } from '../testing/projects.ts';
import { workstation } from '../testing/workstation.ts';

const withHardcodedText = {
  ...healthyProject,
  'src/Pay.tsx': 'export const Pay = () => <p>Pay for your order</p>;',
};

test.each([
  ['a healthy project under --ci', healthyProject, ['--ci'], 0],
  ['an error without --ci', brokenProject, [], 0],
  ['an error under --ci', brokenProject, ['--ci', '--threshold', '0'], 1],
  ['a warning under --ci', withHardcodedText, ['--ci'], 0],
  ['a score below the flag', withHardcodedText, ['--ci', '--threshold', '100'], 1],
  [
    'a score below the config',
    { ...withHardcodedText, 'localens.config.json': { threshold: 100 } },
    ['--ci'],
    1,
  ],
  ['a malformed locale file', { ...healthyProject, 'messages/de.json': '{"cart": ' }, ['--ci'], 1],
  ["Better i18n's flags", healthyProject, ['--ci', '--skip-sync', '--format', 'eslint'], 0],
])('exit code for %s', async (_case, files, args, expected) => {
  const { exitCode, stdout } = await workstation(files).run(['doctor', ...args]);
  expect(exitCode).toBe(expected);
  expect(stdout).toMatch(/PASSED|FAILED/);
});

test.each([
  ['no locale files', {}, [], /locale files/i],
  ['a missing folder', healthyProject, ['--dir', 'nowhere'], /nowhere does not exist/],
  ['a file as the folder', healthyProject, ['-d', 'package.json'], /is a file/],
  ['a broken config', { ...healthyProject, 'localens.config.json': '{' }, [], /localens\.config\.json/],
  ['a threshold that is no number', healthyProject, ['--threshold', 'high'], /from 0 to 100/],
  ['a threshold over 100', healthyProject, ['--threshold', '101'], /from 0 to 100/],
  ['an unknown format', healthyProject, ['--format', 'xml'], /text, json or sarif/],
  ['a project without its organization', healthyProject, ['-p', 'web'], /organization\/project/],
  ['a mistyped flag', healthyProject, ['--apikey=secret'], /unknown option '--apikey'/],
  ['a stray argument', healthyProject, ['src'], /too many arguments/],
])('exits 2 for %s', async (_case, files, args, explanation) => {
  const { exitCode, stdout, stderr } = await workstation(files).run(['doctor', ...args]);
  expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' });
  expect(stderr).toMatch(explanation);
  expect(stderr).not.toMatch(/bug in Localens|secret/);
});

describe('--format json', () => {
  test('prints one document, and sends progress and annotations to stderr', async () => {
    const { stdout, stderr } = await workstation(brokenProject).run([
      'doctor',
      '-f',
      'json',
      '--ci',
      '--verbose',
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      schemaVersion: 1,
      summary: { errors: 1, keys: 2, locales: 2 },
    });
    expect(stderr).toContain('Reading locale files');
    expect(stderr).toMatch(/^::error file=messages\/de\.json,line=4,/m);
  });

  test('prints an error, never a score, when doctor cannot run', async () => {
    const { exitCode, stdout } = await workstation().run(['doctor', '-f', 'json']);
    expect(exitCode).toBe(2);
    expect(JSON.parse(stdout)).toEqual({ error: { code: expect.any(String), message: expect.any(String) } });
  });

  test.each([
    ['--skip-code', 'code'],
    ['--skip-health', 'quality'],
  ])('has no score for what %s skips', async (flag, category) => {
    const { stdout } = await workstation(healthyProject).run(['doctor', '-f', 'json', flag]);
    expect(JSON.parse(stdout).score.categories).toMatchObject({ coverage: 100, [category]: null });
  });
});

describe('--ci', () => {
  test('annotates from the repository root, and adds to the step summary', async () => {
    const { cwd, env, run } = workstation({
      ...inFolder('apps/web', brokenProject),
      'summary.md': 'Earlier',
    });
    gitRepository(cwd, env);
    const summary = join(cwd, 'summary.md');
    const { stdout } = await run(['doctor', '--ci', '-d', 'apps/web'], { GITHUB_STEP_SUMMARY: summary });

    expect(stdout).toMatch(/^::error file=apps\/web\/messages\/de\.json,line=4,/m);
    expect(readFileSync(summary, 'utf8')).toMatch(
      /^Earlier\n## ❌ Localens doctor.*apps\/web\/messages\/de\.json:4/s,
    );
  });

  test('keeps its verdict when the summary cannot be written', async () => {
    const { cwd, run } = workstation(healthyProject);
    const { exitCode, stderr } = await run(['doctor', '--ci'], {
      GITHUB_STEP_SUMMARY: join(cwd, 'no/such.md'),
    });
    expect(exitCode).toBe(0);
    expect(stderr).toContain('GITHUB_STEP_SUMMARY could not be written');
  });
});
