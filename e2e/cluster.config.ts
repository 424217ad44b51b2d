import { defineConfig } from '@playwright/test';
import usual from '../playwright.config.ts';
import type { WorkerFixtures } from './testing/test.ts';

/** The same journeys, on two web and two worker processes. */
export default defineConfig<object, WorkerFixtures>(usual, {
  testDir: '.',
  // These are about the one process that brings its own Postgres.
  testIgnore: ['server/lifecycle.spec.ts', 'install/**'],
  outputDir: '../test-results',
  use: { layout: 'cluster' },
});
