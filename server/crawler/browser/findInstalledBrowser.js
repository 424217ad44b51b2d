// Plain JavaScript, as the test script shares it and starts on a Node that reads no TypeScript.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The headless shell opens a page in under half the time.
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
const MAC_APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
];

/** @returns {Promise<string | undefined>} the path of the system's Chromium, else of Playwright's own */
export async function findInstalledBrowser() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const installed = [...onPath, ...MAC_APPLICATIONS].find((path) => existsSync(path));
  if (installed) return installed;
  const { chromium } = await import('playwright-core');
  return existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
}
