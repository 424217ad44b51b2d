import { test as base } from '@playwright/test';
import { Cluster } from './Cluster.ts';
import { Instance } from './instance.ts';

export { expect } from '@playwright/test';

const LAYOUTS = { 'one process': Instance, cluster: Cluster };

interface Fixtures {
  /** Makes an instance for one test, not yet started. It is stopped and deleted afterwards. */
  createInstance: (settings?: Record<string, string>) => Promise<Instance>;
}

export interface WorkerFixtures {
  layout: keyof typeof LAYOUTS;
  /** A running instance that a worker's tests share. Give each test an organization of its own. */
  sharedInstance: Instance;
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  layout: ['one process', { scope: 'worker', option: true }],
  createInstance: async ({ layout }, provide) => {
    const instances: Instance[] = [];
    await provide(async (settings) => {
      const instance = await LAYOUTS[layout].create(settings);
      instances.push(instance);
      return instance;
    });
    await Promise.all(instances.map((instance) => instance.remove()));
  },
  sharedInstance: [
    async ({ layout }, provide) => {
      const instance = await LAYOUTS[layout].create({ LOCALENS_ALLOW_HOSTS: '127.0.0.1' });
      try {
        await provide(await instance.start());
      } finally {
        await instance.remove();
      }
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});
