import { test as base } from '@playwright/test';
import { Instance } from './instance.ts';

export { expect } from '@playwright/test';

interface Fixtures {
  /** Makes an instance for one test, not yet started. It is stopped and deleted afterwards. */
  createInstance: (settings?: Record<string, string>) => Promise<Instance>;
}

interface WorkerFixtures {
  /** A running instance that a worker's tests share. Give each test an organization of its own. */
  sharedInstance: Instance;
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  createInstance: async ({}, provide) => {
    const instances: Instance[] = [];
    await provide(async (settings) => {
      const instance = await Instance.create(settings);
      instances.push(instance);
      return instance;
    });
    await Promise.all(instances.map((instance) => instance.remove()));
  },
  sharedInstance: [
    // oxlint-disable-next-line no-empty-pattern -- as above
    async ({}, provide) => {
      const instance = await Instance.create({ LOCALENS_ALLOW_HOSTS: '127.0.0.1' });
      await provide(await instance.start());
      await instance.remove();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});
