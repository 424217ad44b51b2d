import { expect, test } from 'vitest';
import { identity } from '../testing/identity.ts';
import { listener } from '../testing/listener.ts';
import { workstation } from '../testing/workstation.ts';

test('shows the account and where the key came from, but not the key', async () => {
  const { url } = await listener({ 'GET /api/v1/me': identity() });
  const { run } = workstation({ 'localens.config.json': { project: 'acme/web', apiUrl: url } });
  const env = { LOCALENS_API_KEY: 'secret' };

  expect((await run(['whoami'], env)).stdout.split('\n')).toEqual([
    `Server         ${url}`,
    'User           Owner <owner@example.com>',
    'Key            "Laptop" (personal scope), from LOCALENS_API_KEY',
    'Organizations  acme (owner)',
    'Project        acme/web',
    '',
  ]);
  expect(JSON.parse((await run(['whoami', '--format', 'json'], env)).stdout)).toEqual({
    server: url,
    user: { id: 'u1', name: 'Owner', email: 'owner@example.com' },
    apiKey: { name: 'Laptop', scope: 'personal' },
    organizations: [{ slug: 'acme', name: 'acme', role: 'owner' }],
    keySource: 'LOCALENS_API_KEY',
    project: 'acme/web',
  });
});

test('exits 2 when nobody is signed in', async () => {
  const { url } = await listener();
  const { exitCode, stdout } = await workstation().run(['whoami', '-f', 'json', '--api-url', url]);
  expect(exitCode).toBe(2);
  expect(JSON.parse(stdout).error.code).toBe('not_signed_in');
});
