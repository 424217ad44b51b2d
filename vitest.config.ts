import { defineConfig } from 'vitest/config';

const exclude = ['**/node_modules/**', '**/fixtures/**'];
const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

/** Loading the engine or the server anew for each file would take longer than the tests do. */
const sharingModules = { isolate: false, restoreMocks: true, unstubEnvs: true, unstubGlobals: true };

export default defineConfig({
  test: {
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{packages,bench,components,i18n,scripts}/**/*.test.{ts,tsx,js}'],
          exclude: [...exclude, 'packages/sdk/**'],
          ...sharingModules,
          ...timeouts,
        },
      },
      {
        test: {
          // These tests replace modules and the browser's globals.
          name: 'unit:sdk',
          include: ['packages/sdk/**/*.test.{ts,tsx}'],
          exclude,
          // It imports `next/server` without an extension, which only a bundler resolves.
          server: { deps: { inline: ['next-intl'] } },
          ...timeouts,
        },
      },
      {
        test: {
          name: 'database',
          include: ['{db,server,workers}/**/*.test.ts'],
          exclude,
          globalSetup: 'server/testing/sharedPostgres.ts',
          ...sharingModules,
          ...timeouts,
        },
      },
    ],
  },
});
