import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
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
    'another commit than the one that GitHub started the job for',
    { GITHUB_ACTIONS: 'true', GITHUB_REF: 'refs/heads/main', GITHUB_SHA: 'abc123' },
    undefined,
  ],
  [
    'a merge queue',
    { GITHUB_ACTIONS: 'true', GITHUB_REF: 'refs/heads/gh-readonly-queue/main/pr-7-abc' },
    'gh-readonly-queue/main/pr-7-abc',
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

/** A repository at the trial merge of a branch into main. */
function trialMerge() {
  const { root, env, git } = repository();
  const base = git('rev-parse', 'HEAD');
  const head = git('commit-tree', '-p', base, '-m', 'Change', 'HEAD^{tree}');
  const merge = git('commit-tree', '-p', base, '-p', head, '-m', 'Merge', 'HEAD^{tree}');
  git('switch', '--detach', merge);

  function onGithub({ ref = 'fix', from = 'acme/web', merged = false } = {}, variables = {}) {
    const path = join(env.HOME, 'event.json');
    const pull = {
      number: 7,
      merged,
      head: { ref, sha: head, repo: from && { full_name: from } },
      base: { ref: 'main', sha: base, repo: { full_name: 'acme/web' } },
    };
    writeFileSync(path, JSON.stringify({ pull_request: pull }));
    return gitContext(root, {
      ...env,
      GITHUB_ACTIONS: 'true',
      GITHUB_EVENT_NAME: 'pull_request',
      GITHUB_EVENT_PATH: path,
      GITHUB_REPOSITORY: 'acme/web',
      GITHUB_REF: 'refs/pull/7/merge',
      GITHUB_HEAD_REF: ref,
      GITHUB_BASE_REF: 'main',
      GITHUB_SHA: merge,
      ...variables,
    });
  }

  const onGitlab = (variables) =>
    gitContext(root, {
      ...env,
      GITLAB_CI: 'true',
      CI_MERGE_REQUEST_IID: '7',
      CI_MERGE_REQUEST_PROJECT_PATH: 'acme/web',
      CI_MERGE_REQUEST_SOURCE_PROJECT_PATH: 'acme/web',
      CI_MERGE_REQUEST_SOURCE_BRANCH_NAME: 'fix',
      CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main',
      ...variables,
    });
  return { root, git, base, head, merge, onGithub, onGitlab };
}

describe('in a pull request', () => {
  const pullRequest = { number: 7, baseBranch: 'main' };

  test('gives its head, not the trial merge: also without the event file, or without git', async () => {
    const { root, head, merge, onGithub } = trialMerge();
    writeFileSync(join(root, '.git/shallow'), `${merge}\n`);
    for (const variables of [{}, { GITHUB_EVENT_PATH: '' }, { PATH: root, GITHUB_WORKSPACE: root }])
      expect(await onGithub({}, variables)).toMatchObject({ commit: head, branch: 'fix', pullRequest });
  });

  test("a fork's main is not the repository's", async () => {
    const { onGithub } = trialMerge();
    expect((await onGithub({ ref: 'main', from: 'other/web' })).branch).toBe('other:main');
    expect((await onGithub({ ref: 'main', from: null })).branch).toBe('fork:main');
    expect((await onGithub({ ref: 'main' }, { GITHUB_EVENT_PATH: '' })).branch).toBe('fork:main');
  });

  test('pull_request_target never passes for the default branch', async () => {
    const { git, base, head, onGithub } = trialMerge();
    const target = {
      GITHUB_EVENT_NAME: 'pull_request_target',
      GITHUB_REF: 'refs/heads/main',
      GITHUB_SHA: base,
    };
    const fork = { ref: 'main', from: 'other/web' };
    git('switch', 'main');
    expect(await onGithub(fork, target)).toEqual({ commit: base, remoteUrl: 'https://github.com/acme/web' });

    git('merge', head);
    git('remote', 'add', 'origin', 'https://github.com/other/web');
    expect(await onGithub(fork, target)).toEqual({
      commit: head,
      branch: 'other:main',
      remoteUrl: 'https://github.com/acme/web',
      pullRequest,
    });
  });

  test('one that was just merged is reported as the branch that took it', async () => {
    const { merge, onGithub } = trialMerge();
    const context = await onGithub({ merged: true }, { GITHUB_REF: 'refs/heads/main' });
    expect(context).toMatchObject({ commit: merge, branch: 'main', pullRequest: undefined });
  });

  test("GitLab's pipelines for merged results, merge requests and forks give the head", async () => {
    const { git, head, merge, onGitlab } = trialMerge();
    const expected = { commit: head, branch: 'fix', pullRequest };
    expect(await onGitlab({ CI_COMMIT_SHA: merge, CI_MERGE_REQUEST_SOURCE_BRANCH_SHA: head })).toEqual(
      expected,
    );

    git('switch', '--detach', head);
    expect(await onGitlab({ CI_COMMIT_SHA: head, CI_MERGE_REQUEST_SOURCE_BRANCH_SHA: '' })).toEqual(expected);
    const fork = {
      CI_MERGE_REQUEST_SOURCE_PROJECT_PATH: 'other/web',
      CI_MERGE_REQUEST_SOURCE_BRANCH_NAME: 'main',
    };
    expect((await onGitlab({ CI_COMMIT_SHA: head, ...fork })).branch).toBe('other:main');
  });
});
