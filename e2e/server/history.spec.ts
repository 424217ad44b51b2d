import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../testing/test.ts';

test("--history fills a project's past, and a second run adds only the new commit", async ({
  sharedInstance,
}) => {
  const project = 'history/web';
  const key = await sharedInstance.bootstrap({
    email: 'history@example.com',
    password: 'a long enough password',
    project,
  });
  const cwd = join(sharedInstance.scratch, 'history');
  mkdirSync(join(cwd, 'messages'), { recursive: true });

  function git(args, env = {}) {
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    const isolated = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', ...env };
    return String(execFileSync('git', [...identity, ...args], { cwd, env: isolated })).trim();
  }
  function commit(greeting, createdAt) {
    writeFileSync(join(cwd, 'messages/de.json'), JSON.stringify({ greeting }));
    git(['add', '--all']);
    git(['commit', '--message=Translate'], { GIT_COMMITTER_DATE: createdAt });
    return { commit: git(['rev-parse', 'HEAD']), branch: 'main', createdAt };
  }
  async function uploadHistory() {
    const result = await sharedInstance.cli(['doctor', '--report', '--history', '10'], {
      cwd,
      env: { LOCALENS_API_KEY: key },
    });
    expect(result.status).toBe(0);
    const response = await fetch(`${sharedInstance.url}/api/v1/projects/${project}/reports`, {
      headers: { 'x-api-key': key },
    });
    return (await response.json()).items;
  }

  git(['init', '--initial-branch=main']);
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ dependencies: { 'next-intl': '4' } }));
  writeFileSync(join(cwd, 'messages/en.json'), JSON.stringify({ greeting: 'Hello {name}' }));
  const past = [
    { ...commit('Hallo {nom}', '2024-01-10T09:00:00.000Z'), passed: false },
    { ...commit('Hallo {name}', '2024-02-10T09:00:00.000Z'), passed: true },
  ].toReversed();
  expect(await uploadHistory()).toMatchObject(past);

  const newest = commit('Guten Tag {name}', '2024-03-10T09:00:00.000Z');
  expect(await uploadHistory()).toMatchObject([newest, ...past]);
});
