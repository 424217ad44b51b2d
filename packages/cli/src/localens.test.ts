import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { isolatedEnvironment } from './testing/isolatedEnvironment.ts';
import { healthyProject } from './testing/projects.ts';
import { temporaryFolder } from './testing/temporaryFolder.ts';

const packageRoot = dirname(import.meta.dirname);
const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

// Laid out as npm installs it: the build, with its dependencies and nothing else.
const installed = mkdtempSync(join(tmpdir(), 'localens-cli-build-'));
const dist = join(installed, 'dist');

beforeAll(() => {
  const { bin } = JSON.parse(readFileSync(join(folderOf('tsdown'), 'package.json'), 'utf8'));
  execFileSync(process.execPath, [join(folderOf('tsdown'), bin.tsdown), '--out-dir', dist], {
    cwd: packageRoot,
  });
  copyFileSync(join(packageRoot, 'package.json'), join(installed, 'package.json'));
  mkdirSync(join(installed, 'node_modules'));
  for (const name of ['oxc-parser', 'hunspell-asm'])
    symlinkSync(folderOf(name), join(installed, 'node_modules', name), 'junction');
});
afterAll(() => rmSync(installed, { recursive: true, force: true }));

function start(args, files, env = {}) {
  const options = { cwd: temporaryFolder(files), env: { ...isolatedEnvironment(), ...env } };
  const child = spawn(process.execPath, [join(dist, 'localens.js'), ...args], options);
  return { child, stderr: text(child.stderr), exitCode: once(child, 'close').then(([code]) => code) };
}

const manyMissingKeys = {
  ...healthyProject,
  'messages/en.json': Object.fromEntries(
    Array.from({ length: 10_000 }, (_, index) => [`key${index}`, 'Text']),
  ),
};

test('a large JSON report reaches a pipe whole, also when the gate fails', async () => {
  const { child, exitCode } = start(['doctor', '--ci', '--skip-code', '--format', 'json'], manyMissingKeys);
  expect(JSON.parse(await text(child.stdout)).findings.length).toBeGreaterThanOrEqual(10_000);
  expect(await exitCode).toBe(1);
});

test('a reader that leaves early causes no error, and the gate still counts', async () => {
  const { child, stderr, exitCode } = start(['doctor', '--ci', '--skip-code', '--verbose'], manyMissingKeys);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await exitCode).toBe(1);
  expect(await stderr).not.toMatch(/EPIPE|✗/);
});

test('an offline doctor loads no zod, no API client and nothing of other commands', async () => {
  const coverage = temporaryFolder();
  const { child, exitCode } = start(['doctor', '--ci'], healthyProject, { NODE_V8_COVERAGE: coverage });
  expect(await text(child.stdout)).toContain('PASSED');
  expect(await exitCode).toBe(0);

  const loaded = readdirSync(coverage)
    .flatMap((file) => JSON.parse(readFileSync(join(coverage, file), 'utf8')).result)
    .filter(({ url }) => url.startsWith(pathToFileURL(dist).href))
    .map(({ url }) => readFileSync(new URL(url), 'utf8'))
    .join('\n');
  const markers = ['✓ PASSED', '$ZodType', 'x-api-key', 'cat-file', 'sarif-2.1.0', 'usesSentences'];
  expect(markers.filter((marker) => loaded.includes(marker))).toEqual(['✓ PASSED']);
});

test.each([
  [['--help'], 0],
  [['--version'], 0],
  [[], 2],
  [['docter'], 2],
])('%j exits %i', async (args, expected) => {
  expect(await start(args).exitCode).toBe(expected);
});

test("the build has the config's JSON Schema", () => {
  expect(JSON.parse(readFileSync(join(dist, 'config.schema.json'), 'utf8')).properties).toHaveProperty(
    'project',
  );
});

test('the build can check spelling', async () => {
  const { child } = start(['qa', '--format', 'json', '--locales', 'de'], {
    ...healthyProject,
    'localens.config.json': { rules: { spelling: 'warning' } },
    'dictionaries/de.aff': 'SET UTF-8\n',
    'dictionaries/de.dic': '2\nIhr\nHallo\n',
  });
  const { findings } = JSON.parse(await text(child.stdout));
  expect(findings.map(({ message }) => message)).toEqual(['The dictionary does not have "Warenkorb".']);
});
