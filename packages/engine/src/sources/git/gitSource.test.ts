import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folderSource } from '../folderSource.ts';
import { withCommitSource, withIndexSource } from './gitSource.ts';
import { openRepository } from './openRepository.ts';

const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '/dev/null' };

/** A value of `{ linkTo }` makes a symbolic link. */
function repository(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'localens-git-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const git = (...args) =>
    String(execFileSync('git', [...identity, ...args], { cwd: root, env, stdio: 'pipe' })).trim();
  function stage(changes) {
    for (const [path, content] of Object.entries(changes)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      if (content.linkTo) symlinkSync(content.linkTo, join(root, path));
      else writeFileSync(join(root, path), content);
    }
    git('add', '--all', '--force');
  }
  function commit(changes) {
    stage(changes);
    git('commit', '--message=Change');
  }
  git('init', '--initial-branch=main');
  commit(files);
  return { root, git, stage, commit };
}

async function contents(source) {
  const paths = await source.list();
  const bytes = await source.read(paths);
  return Object.fromEntries(paths.map((path, index) => [path, Buffer.from(bytes[index]).toString('latin1')]));
}

const atCommit = async (folder, commit = 'HEAD', read = contents) =>
  withCommitSource(await openRepository({ folder, env }), commit, read);
const inIndex = async (folder) => withIndexSource(await openRepository({ folder, env }), contents);

test('a commit and the index each have their own content', async () => {
  const { root, stage } = repository({ 'a.ts': 'committed' });
  stage({ 'a.ts': 'staged' });
  writeFileSync(join(root, 'a.ts'), 'on disk');
  expect([await atCommit(root), await inIndex(root)]).toEqual([
    { 'a.ts': 'committed' },
    { 'a.ts': 'staged' },
  ]);
});

test.each(['', 'web', 'web/ignored'])('shows "%s" as a folder source does', async (folder) => {
  const { root } = repository({
    '.gitignore': 'ignored/\n*.log\n',
    'shared/en.json': '{}',
    'web/.gitignore': '!keep.log\n/local.ts\n',
    'web/package.json': '{}',
    ...Object.fromEntries(
      [
        'keep.log',
        'drop.log',
        'local.ts',
        'src/local.ts',
        'ignored/a.ts',
        'dist/a.js',
        'src/dist/a.js',
        '.next/a.js',
      ].map((name) => [`web/${name}`, name]),
    ),
    ...Object.fromEntries(
      ['a b', 'ü"\\', 'tab\tnew\nline', '-x', '__proto__', ':(top)*'].map((name) => [`web/${name}`, name]),
    ),
    'web/empty.ts': '',
    'web/large.bin': Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 256)),
    'web/locales': { linkTo: '../shared' },
    'web/de.json': { linkTo: 'locales/en.json' },
    'web/up': { linkTo: '..' },
    'web/loop': { linkTo: 'loop' },
    'web/dangling': { linkTo: 'nowhere' },
  });
  const path = join(root, folder);
  const expected = await contents(folderSource(path));
  expect(Object.keys(expected).length).toBeGreaterThan(0);
  expect(await atCommit(path)).toEqual(expected);
  expect(await inIndex(path)).toEqual(expected);
});

test('a link out of the repository leads nowhere', async () => {
  const other = repository({ 'a.ts': 'outside' });
  const { root } = repository({
    'a.ts': { linkTo: join(other.root, 'a.ts') },
    up: { linkTo: '../..' },
    'b.ts': 'b',
  });
  expect(await atCommit(root)).toEqual({ 'b.ts': 'b' });
});

test('what is no file is undefined, and reads may overlap', async () => {
  const { root } = repository({ 'src/a.ts': 'a', 'b.ts': 'b' });
  const read = (source) =>
    Promise.all([source.read(['none', 'src', 'src/a.ts']), source.read(['b.ts/x', 'b.ts'])]);
  const texts = (await atCommit(root, 'HEAD', read)).flat().map((bytes) => bytes && String(bytes));
  expect(texts).toEqual([undefined, undefined, 'a', undefined, 'b']);
});

test('a commit from before the folder has no files', async () => {
  const { root, commit } = repository({ 'a.ts': 'a' });
  commit({ 'web/b.ts': 'b' });
  expect(await atCommit(join(root, 'web'), 'HEAD~1')).toEqual({});
});

test('a submodule is read at its recorded commit, and is empty unless checked out', async () => {
  const locales = repository({ 'en.json': 'old' });
  const { root, git, commit } = repository({ 'a.ts': 'a' });
  git('-c', 'protocol.file.allow=always', 'submodule', 'add', locales.root, 'locales');
  commit({});
  writeFileSync(join(root, 'locales/en.json'), 'new');
  git('-C', 'locales', 'commit', '--all', '--message=Change');
  expect(await atCommit(root)).toMatchObject({ 'locales/en.json': 'old' });
  git('submodule', 'deinit', '--force', 'locales');
  expect(Object.keys(await atCommit(root))).toEqual(['.gitmodules', 'a.ts']);
});

test('in a conflict, the index has our side', async () => {
  const { root, git, commit } = repository({ 'a.ts': 'base' });
  git('switch', '--create', 'other');
  commit({ 'a.ts': 'theirs' });
  git('switch', 'main');
  commit({ 'a.ts': 'ours' });
  expect(() => git('merge', 'other')).toThrow(/merge/);
  expect(await inIndex(root)).toEqual({ 'a.ts': 'ours' });
});

test('runs no filter and no file monitor', async () => {
  const { root, git } = repository({ '.gitattributes': '* filter=mark diff=mark', 'a.ts': 'a' });
  const marker = join(root, 'ran');
  for (const name of ['filter.mark.smudge', 'filter.mark.clean', 'diff.mark.textconv', 'core.fsmonitor'])
    git('config', name, `touch ${marker}; cat`);
  expect([(await atCommit(root))['a.ts'], (await inIndex(root))['a.ts']]).toEqual(['a', 'a']);
  expect(existsSync(marker)).toBe(false);
});

test.each(['HEAD:a.ts', 'HEAD^{tree}'])(
  'a missing %s is an error, never an empty project',
  async (object) => {
    const { root, git } = repository({ 'a.ts': 'a', 'b.ts': 'b' });
    const id = git('rev-parse', object);
    rmSync(join(root, '.git/objects', id.slice(0, 2), id.slice(2)));
    await expect(atCommit(root)).rejects.toMatchObject({ code: 'git-objects-missing' });
  },
);

test('says so when git is not installed', async () => {
  const { root } = repository({ 'a.ts': 'a' });
  await expect(openRepository({ folder: root, env: { PATH: root } })).rejects.toThrow('Is it installed?');
});
