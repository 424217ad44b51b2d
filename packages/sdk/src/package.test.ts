import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  globSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { publint } from 'publint';
import { build } from 'tsdown';
import { afterAll, beforeAll, expect, test } from 'vitest';

const sdk = join(import.meta.dirname, '..');
const modules = join(sdk, '../../node_modules');
const built = mkdtempSync(join(tmpdir(), 'localens-sdk-'));

beforeAll(async () => {
  copyFileSync(join(sdk, 'package.json'), join(built, 'package.json'));
  symlinkSync(modules, join(built, 'node_modules'));
  await build({ cwd: sdk, outDir: join(built, 'dist'), logLevel: 'error' });
});

afterAll(() => rmSync(built, { recursive: true }));

/** What an app's bundler makes of an entry. */
async function bundle(source) {
  writeFileSync(join(built, 'app.js'), source);
  const outDir = join(built, 'out');
  await build({
    config: false,
    cwd: built,
    entry: 'app.js',
    outDir,
    platform: 'browser',
    minify: true,
    dts: false,
    logLevel: 'error',
  });
  return readFileSync(join(outDir, 'app.js'), 'utf8');
}

test('publint finds nothing', async () => {
  expect((await publint({ pkgDir: built, pack: false, level: 'warning' })).messages).toEqual([]);
});

test('the core with negotiation is under 3 kB gzipped, and imports nothing', async () => {
  const code = await bundle(
    "export { createI18nCore, matchLocale, parseAcceptLanguage } from './dist/index.js';",
  );
  expect(code).toContain('manifest.json');
  expect(code).not.toMatch(/\bimport\b/);
  expect(gzipSync(code).length).toBeLessThan(3000);
});

test("each module keeps its 'use client', and no other gets one", () => {
  const isClient = (file) => /^['"]use client['"]/.test(readFileSync(file, 'utf8'));
  const clients = (folder, pattern) =>
    globSync(pattern, { cwd: folder })
      .filter((file) => isClient(join(folder, file)))
      .map((file) => file.replace(/\.\w+$/, ''))
      .toSorted();
  const expected = clients(join(sdk, 'src'), '**/*.{ts,tsx}');
  expect(expected).toContain('react/index');
  expect(clients(join(built, 'dist'), '**/*.js')).toEqual(expected);
});

test('a wrong key fails type checking through the hooks and the server helpers', () => {
  const app = `
    import { useTranslations } from '@localens/sdk/react';
    import { useTranslations as useRemixTranslations } from '@localens/sdk/remix/react';
    import { createServerI18n, createServerTranslator, getMessages, getTranslations } from '@localens/sdk/server';
    declare module 'use-intl' { interface AppConfig { Messages: { home: { title: 'Hello'; hi: 'Hi {name}' } } } }
    const options = { project: 'acme/web', cdnBaseUrl: '/cdn', locale: 'de' };
    const messages = await getMessages(options);
    useTranslations('home')('title');
    useTranslations('home')('tilte'); // wrong
    useRemixTranslations()('home.title');
    useRemixTranslations()('home.tilte'); // wrong
    createServerTranslator({ locale: 'de', messages })('home.hi', { name: 'x' });
    createServerTranslator({ locale: 'de', messages })('home.hi', { nmae: 'x' }); // wrong
    createServerTranslator({ locale: 'de', messages, namespace: 'hoem' }); // wrong
    (await getTranslations({ ...options, namespace: 'home' }))('title');
    (await getTranslations({ ...options, namespace: 'home' }))('tilte'); // wrong
    (await createServerI18n(options).getTranslator('de', 'home'))('title');
    (await createServerI18n(options).getTranslator('de'))('title'); // wrong
  `;
  writeFileSync(join(built, 'typed.ts'), app);
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--pretty', 'false'];
  const { stdout } = spawnSync(join(modules, '.bin/tsc'), [...flags, 'typed.ts'], {
    cwd: built,
    encoding: 'utf8',
  });
  const failed = [...stdout.matchAll(/^typed\.ts\((\d+)/gm)].map(([, line]) => Number(line));
  const wrong = app.split('\n').flatMap((line, index) => (line.endsWith('// wrong') ? [index + 1] : []));
  expect(failed, stdout).toEqual(wrong);
});
