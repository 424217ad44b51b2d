import { defineConfig } from '@playwright/test';
import usual from '../../playwright.config.ts';

export default defineConfig(usual, {
  testDir: '.',
  // Not `.spec.ts`, which `npm test` would run.
  testMatch: '*.install.ts',
  outputDir: '../../test-results/install',
  workers: 1,
  retries: 0,
  // An install from git builds everything.
  timeout: 20 * 60_000,
});
