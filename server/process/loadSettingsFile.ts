import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_DATA_DIR, IS_CHECKOUT, ROOT } from '../instance/installation.ts';

/**
 * Reads the optional `.env`, whose settings yield to those of the environment. Never that of the
 * working folder: it may be an app's, and its DATABASE_URL would get our tables.
 */
export function loadSettingsFile(): void {
  const file = join(IS_CHECKOUT ? ROOT : process.env.LOCALENS_DATA_DIR || DEFAULT_DATA_DIR, '.env');
  if (existsSync(file)) process.loadEnvFile(file);
}
