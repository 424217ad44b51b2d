import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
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
