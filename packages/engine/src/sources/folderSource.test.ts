import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { runDoctor } from '../doctor/runDoctor.ts';
import { folderSource } from './folderSource.ts';

function folderWith(files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'localens-engine-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

it('skips dependencies and build output, but not a route of the same name', async () => {
  const root = folderWith({
    'node_modules/a/a.js': '',
    'dist/a.js': '',
    '.next/a.js': '',
    'app/build/page.tsx': '',
  });
  expect(await folderSource(root).list()).toEqual(['app/build/page.tsx']);
});

it('respects the .gitignore files above, in and below the folder', async () => {
  const root = folderWith({
    '.git/HEAD': '',
    '.gitignore': '*.log\nweb/tmp/',
    'web/tmp/a.ts': '',
    'web/a.log': '',
    'web/src/.gitignore': '!keep.log\n/local.ts',
    'web/src/keep.log': '',
    'web/src/local.ts': '',
    'web/local.ts': '',
  });
  expect(await folderSource(join(root, 'web')).list()).toEqual([
    'local.ts',
    'src/.gitignore',
    'src/keep.log',
  ]);
  expect(await folderSource(join(root, 'web/tmp')).list()).toEqual(['a.ts']);
});

const WITH_IGNORED_LOCALES = {
  '.gitignore': 'locales/*\n!locales/en',
  'locales/en/common.json': '{}',
  'locales/de/common.json': '{}',
  'locales/de/compiled.js': '',
  'locales/fr/common.json': '{}',
  'locales/fr/shop/cart.json': '{}',
  'locales/cache/stats.json': '{}',
};

it('lists the ignored locale files that git tracks', async () => {
  const root = folderWith(WITH_IGNORED_LOCALES);
  const options = { cwd: root, env: { ...process.env, GIT_DIR: undefined, GIT_INDEX_FILE: undefined } };
  execFileSync('git', ['init', '-q'], options);
  execFileSync('git', ['add', '-f', 'locales/de'], options);
  expect(await folderSource(root).list()).toEqual([
    '.gitignore',
    'locales/de/common.json',
    'locales/en/common.json',
  ]);
});

it('lists, without a repository, the ignored locale files that lie like the others', async () => {
  expect(await folderSource(folderWith(WITH_IGNORED_LOCALES)).list()).toEqual([
    '.gitignore',
    'locales/de/common.json',
    'locales/en/common.json',
    'locales/fr/common.json',
    'locales/fr/shop/cart.json',
  ]);
});

it.each(['tmp/texts', './tmp/texts/{locale}.json'])(
  'reads an ignored folder that %j names',
  async (localesPath) => {
    const source = folderSource(
      folderWith({ '.gitignore': 'tmp', 'tmp/texts/en.json': '{ "a": "A" }', 'tmp/texts/de.json': '{}' }),
    );
    await expect(runDoctor(source)).rejects.toMatchObject({ code: 'no-locale-files' });
    const { report } = await runDoctor(source, { config: { localesPath } });
    expect(report.summary).toMatchObject({ locales: 2, keys: 1 });
  },
);

it('follows a link out of the folder, and survives loops and dangling links', async () => {
  const root = folderWith({ 'app/src/a.ts': '', 'shared/en.json': '' });
  symlinkSync('../shared', join(root, 'app/locales'));
  symlinkSync('.', join(root, 'shared/self'));
  symlinkSync('..', join(root, 'app/src/up'));
  symlinkSync('loop', join(root, 'app/loop'));
  symlinkSync('nowhere', join(root, 'app/dangling'));
  expect(await folderSource(join(root, 'app')).list()).toEqual(['locales/en.json', 'src/a.ts']);
});

it('reads a batch, with nothing for a file that is absent', async () => {
  const contents = await folderSource(folderWith({ 'a.txt': 'a' })).read(['gone', 'a.txt']);
  expect(contents).toEqual([undefined, Buffer.from('a')]);
});

it('says that a folder does not exist', async () => {
  await expect(folderSource(join(folderWith({}), 'gone')).list()).rejects.toMatchObject({
    code: 'folder-not-found',
  });
});
