import { expect, test } from 'vitest';
import { listener } from '../testing/listener.ts';
import { workstation } from '../testing/workstation.ts';

const app = (name) => ({
  [`apps/${name}/package.json`]: JSON.stringify({ name, dependencies: { 'next-intl': '4' } }),
  [`apps/${name}/messages/en.json`]: '{"title":"Title"}',
});

test.each(['push', 'pull', 'sync'])('%s in a workspace lists the apps to choose from', async (command) => {
  const { exitCode, stderr } = await workstation({ ...app('shop'), ...app('admin') }).run([command]);
  expect(exitCode).toBe(2);
  expect(stderr).toContain('--dir apps/shop');
  expect(stderr).toContain('--dir apps/admin');
});

test.each(['push', 'pull', 'sync'])('%s stops at a locale file that does not parse', async (command) => {
  const { exitCode, stderr } = await workstation({
    ...app('shop'),
    'apps/shop/messages/de.json': '{\n"title" 1}',
  }).run([command]);
  expect(exitCode).toBe(2);
  expect(stderr).toContain('apps/shop/messages/de.json:2:9');
});

test('a locale that the files lack is refused', async () => {
  const { exitCode, stderr } = await workstation(app('shop')).run(['push', '-l', 'xx']);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('There is no xx in the files.')]);
});

test.each(['push', 'pull', 'sync'])(
  "%s sends the key to the workspace's server, not a package's",
  async (command) => {
    const [ours, theirs] = [await listener({}), await listener({})];
    await workstation({
      ...app('shop'),
      'package.json': { workspaces: ['apps/*'] },
      'localens.config.json': { apiUrl: ours.url },
      'apps/shop/localens.config.json': { project: 'acme/shop', apiUrl: theirs.url },
    }).run([command], { LOCALENS_API_KEY: 'secret' });
    expect([ours.requests.length > 0, theirs.requests]).toEqual([true, []]);
  },
);
