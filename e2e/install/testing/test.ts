import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { freePort } from '#db/embedded/freePort.ts';
import { ROOT } from '../../testing/instance.ts';
import { InstalledServer } from './InstalledServer.ts';
import { Shell } from './Shell.ts';

export { expect };

export const SHOP = join(ROOT, 'e2e/dashboard/fixtures/shop');
const OLDEST_NODE = '20.19.0';

interface Fixtures {
  /** Its Node is the oldest that we support. */
  shell: Shell;
  /** Starts the command on the shell's PORT. It is stopped afterwards. */
  startServer: (command: string) => Promise<InstalledServer>;
}

interface WorkerFixtures {
  oldestNode: string;
  /** Runs `npm pack` in the checkout, with these arguments, and returns the tarball's path. */
  pack: (...args: string[]) => Promise<string>;
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  oldestNode: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, provide) => {
      const shell = new Shell();
      await shell.run(['npm', 'install', `node-linux-${process.arch}@${OLDEST_NODE}`]);
      await provide(join(shell.folder, 'node_modules/.bin'));
      shell.remove();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
  pack: [
    // oxlint-disable-next-line no-empty-pattern -- as above
    async ({}, provide) => {
      const shell = new Shell();
      const packed = new Map<string, string>();
      await provide(async (...args) => {
        const command = ['npm', 'pack', '--pack-destination', shell.folder, ...args];
        const name = packed.get(args.join()) ?? (await shell.run(command, ROOT)).split('\n').at(-1) ?? '';
        packed.set(args.join(), name);
        return join(shell.folder, name);
      });
      shell.remove();
    },
    { scope: 'worker' },
  ],
  shell: async ({ oldestNode }, provide) => {
    const shell = new Shell();
    shell.addToPath(oldestNode);
    shell.env.PORT = String(await freePort());
    shell.env.LOCALENS_API_URL = `http://127.0.0.1:${shell.env.PORT}`;
    expect(await shell.run(['node', '--version'])).toBe(`v${OLDEST_NODE}`);
    await provide(shell);
    shell.remove();
  },
  startServer: async ({ shell }, provide, testInfo) => {
    const servers: InstalledServer[] = [];
    await provide(async (command) => {
      const server = new InstalledServer(shell, command);
      servers.push(server);
      await server.ready;
      return server;
    });
    await Promise.all(servers.map((server) => server.stop()));
    if (testInfo.status !== 'passed') for (const { output } of servers) console.error(output);
  },
});
