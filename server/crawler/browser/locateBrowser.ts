import { existsSync } from 'node:fs';
import type { Config } from '../../process/config.ts';
import { findInstalledBrowser } from './findInstalledBrowser.js';

/** The path of the Chromium that crawls would use, if there is one. */
export async function locateBrowser({
  chromiumPath,
}: Pick<Config, 'chromiumPath'>): Promise<string | undefined> {
  if (chromiumPath) return existsSync(chromiumPath) ? chromiumPath : undefined;
  return findInstalledBrowser();
}
