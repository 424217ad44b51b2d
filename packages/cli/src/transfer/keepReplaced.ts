import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Environment } from '../context.ts';
import { stateFolder } from './basesFile.ts';

/** The texts that `--force` replaces may exist nowhere else. Returns the file that keeps them. */
export async function keepReplaced(texts: readonly object[], env: Environment): Promise<string> {
  const folder = join(stateFolder(env), 'replaced');
  const path = join(folder, `${new Date().toISOString().replaceAll(':', '-')}-${process.pid}.json`);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeFile(path, `${JSON.stringify(texts, null, 2)}\n`, { mode: 0o600 });
  return path;
}
