import type { Config } from '../process/config.ts';
import { readMigrations, splitMigrations } from './migrations.ts';
import type { Progress } from './Progress.ts';
import { type Backup, readBackup } from './readBackup.ts';
import { restoreBackup, type Restored } from './restoreBackup.ts';
import { adoptingSecret, secretFor } from './secret.ts';
import { withPostgres } from './withPostgres.ts';

interface Contents {
  release: string;
  createdAt: string;
  tables: number;
  rows: number;
  files: number;
  hasSecret: boolean;
}

async function openBackup(file: string, { onProgress, signal }: Progress): Promise<Backup> {
  onProgress?.('Checking the file');
  const backup = await readBackup(file, signal);
  splitMigrations(readMigrations(), backup.manifest);
  return backup;
}

function contentsOf({ manifest: { release, createdAt, tables }, rows, files, secret }: Backup): Contents {
  return { release, createdAt, tables: tables.length, rows, files, hasSecret: secret !== undefined };
}

export async function checkBackup(file: string, progress: Progress = {}): Promise<Contents> {
  return contentsOf(await openBackup(file, progress));
}

/** The whole file is checked before anything is touched. */
export async function restoreInstall(
  config: Config,
  file: string,
  { replace = false, ...progress }: Progress & { replace?: boolean } = {},
): Promise<Contents & Restored> {
  const backup = await openBackup(file, progress);
  const secret = await secretFor(config, backup);
  const restored = await withPostgres(config, progress, (url) =>
    adoptingSecret(config, secret, (changesSecret) =>
      restoreBackup({ url, dataDir: config.dataDir, replace, changesSecret }, backup, progress),
    ),
  );
  return { ...contentsOf(backup), ...restored };
}
