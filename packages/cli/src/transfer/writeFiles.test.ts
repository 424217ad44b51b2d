import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { folderSource } from '@localens/engine';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../testing/temporaryFolder.ts';
import { rememberReads } from './rememberReads.ts';
import { checkFiles, writePlannedFile } from './writeFiles.ts';

const bytes = Buffer.from('{"a":"new"}');

function project() {
  const folder = temporaryFolder({ 'app/locales/en.json': '{}', 'shared/de.json': '{}' });
  const root = join(folder, 'app');
  symlinkSync('../../shared/de.json', join(root, 'locales/de.json'));
  symlinkSync('../shared', join(root, 'elsewhere'));
  const target = {
    root,
    source: rememberReads(folderSource(root)),
    known: ['locales/en.json', 'locales/de.json'],
  };
  return { folder, root, target };
}

test('a linked locale file stays a link, and keeps its mode', async () => {
  const { folder, root, target } = project();
  const [real, file] = [join(folder, 'shared/de.json'), { path: 'locales/de.json', bytes }];
  chmodSync(real, 0o640);
  await checkFiles([file], target);
  await writePlannedFile(root, file);
  expect(lstatSync(join(root, file.path)).isSymbolicLink()).toBe(true);
  expect([readFileSync(real), statSync(real).mode & 0o777]).toEqual([bytes, 0o640]);
  expect(readdirSync(join(folder, 'shared'))).toEqual(['de.json']);
});

test.each([
  '../x.json',
  'locales/../../x.json',
  '/x.json',
  'locales\\..\\x.json',
  '.git/x.json',
  'elsewhere/fr.json',
])('%s is refused', async (path) => {
  await expect(checkFiles([{ path, bytes }], project().target)).rejects.toMatchObject({
    code: 'outside_project',
  });
});

test('a file that was saved while the pull ran is not overwritten', async () => {
  const { root, target } = project();
  await target.source.read(target.known);
  writeFileSync(join(root, 'locales/en.json'), '{"a":"mine"}');
  await expect(checkFiles([{ path: 'locales/en.json', bytes }], target)).rejects.toMatchObject({
    code: 'file_changed',
  });
});

test('a file that was not read as a locale file is not overwritten', async () => {
  const { root, target } = project();
  writeFileSync(join(root, 'locales/fr.json'), '{"a":"mine"}');
  await expect(checkFiles([{ path: 'locales/fr.json', bytes }], target)).rejects.toMatchObject({
    code: 'unread_file',
  });
});
