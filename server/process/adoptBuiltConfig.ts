import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Hands Next.js the settings that the dashboard was built with, as its own standalone server does.
 * It would otherwise load a compiler to read next.config.ts, which an installed package lacks.
 */
export function adoptBuiltConfig(rootDir: string): void {
  if (process.env.NODE_ENV === 'development') return;
  const { config } = JSON.parse(readFileSync(join(rootDir, '.next/required-server-files.json'), 'utf8'));
  process.env['__NEXT_PRIVATE_STANDALONE_CONFIG'] = JSON.stringify({
    ...config,
    outputFileTracingRoot: rootDir,
  });
}
