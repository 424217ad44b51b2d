import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gitRepository } from '../testing/gitRepository.ts';
import { isolatedEnvironment } from '../testing/isolatedEnvironment.ts';
import { temporaryFolder } from '../testing/temporaryFolder.ts';
import { gitContext } from './gitContext.ts';

function repository(options) {
  const root = temporaryFolder({ 'apps/wéb shop/package.json': {} });
  const env = isolatedEnvironment();
  return { root, env, git: gitRepository(root, env, options) };
}

test('gives the commit, the branch, the folder and the remote without its credentials', async () => {
  const { root, env, git } = repository();
  git('switch', '--create', 'feature/cart');
  git('tag', 'feature/cart');
  git('remote', 'add', 'fork', 'https://git.example/someone/web.git');
  git('remote', 'add', 'origin', 'https://ci:secret@git.example/acme/web.git');
  expect(await gitContext(join(root, 'apps/wéb shop'), env)).toEqual({
    commit: git('rev-parse', 'HEAD'),
    branch: 'feature/cart',
    remoteUrl: 'https://git.example/acme/web.git',
    directory: 'apps/wéb shop',
  });
});

test('takes another remote where there is no origin', async () => {
  const { root, env, git } = repository();
  git('remote', 'add', 'upstream', 'git@git.example:acme/web.git');
  expect((await gitContext(root, env)).remoteUrl).toBe('git@git.example:acme/web.git');
});

test('a repository without commits has only a branch', async () => {
  const { root, env } = repository({ commit: false });
  expect(await gitContext(root, env)).toEqual({ branch: 'main' });
});

test('a folder outside any repository has no context', async () => {
  expect(await gitContext(temporaryFolder(), isolatedEnvironment())).toBeUndefined();
});

test.each([
  ['outside CI', {}, undefined],
  ['a GitHub push', { GITHUB_ACTIONS: 'true', GITHUB_HEAD_REF: '', GITHUB_REF: 'refs/heads/a/b' }, 'a/b'],
  [
    'a pull request',
    { GITHUB_ACTIONS: 'true', GITHUB_HEAD_REF: 'fix', GITHUB_REF: 'refs/pull/7/merge' },
    'fix',
  ],
  ['a GitHub tag', { GITHUB_ACTIONS: 'true', GITHUB_REF: 'refs/tags/v1', GITHUB_REF_NAME: 'v1' }, undefined],
  ['a GitLab push', { GITLAB_CI: 'true', CI_COMMIT_BRANCH: 'next' }, 'next'],
  ['a merge request', { GITLAB_CI: 'true', CI_MERGE_REQUEST_SOURCE_BRANCH_NAME: 'fix' }, 'fix'],
  ['a GitLab tag', { GITLAB_CI: 'true', CI_COMMIT_TAG: 'v1', CI_COMMIT_REF_NAME: 'v1' }, undefined],
])('finds the branch of a detached HEAD for %s', async (_case, variables, branch) => {
  const { root, env, git } = repository();
  git('switch', '--detach');
  expect(await gitContext(root, { ...env, ...variables })).toEqual({
    commit: git('rev-parse', 'HEAD'),
    branch,
  });
});

test("falls back on CI's variables where git is not installed", async () => {
  const { root, env } = repository();
  const context = await gitContext(join(root, 'apps'), {
    ...env,
    PATH: temporaryFolder(),
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: root,
    GITHUB_SHA: 'abc123',
    GITHUB_REF: 'refs/heads/main',
    GITHUB_SERVER_URL: 'https://git.example',
    GITHUB_REPOSITORY: 'acme/web',
  });
  expect(context).toEqual({
    commit: 'abc123',
    branch: 'main',
    remoteUrl: 'https://git.example/acme/web',
    directory: 'apps',
  });
});
