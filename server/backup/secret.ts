// Stored keys, waiting jobs, sessions, preview addresses and unsubscribe links all depend on the server's
// secret. Encrypting anew would save only the first two, so the secret itself travels with the data.
import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import type { TransactionSql } from 'postgres';
import { fingerprintOf } from '../instance/requireSameSecret.ts';
import type { Config } from '../process/config.ts';
import { loadStoredSecrets, secretsFileIn, writeSecrets } from '../process/storedSecrets.ts';
import { SECRET } from './manifest.ts';
import type { Backup } from './readBackup.ts';

/** Never generates one, which would fit nothing that is stored. */
export async function findSecret({ secret, dataDir }: Config): Promise<string> {
  if (secret) return secret;
  if (existsSync(secretsFileIn(dataDir))) return (await loadStoredSecrets(dataDir)).secret;
  throw new Error(
    `LOCALENS_SECRET is not set, and ${dataDir} holds no secret. Run this with the settings of the server.`,
  );
}

/** A backup with the wrong secret would look sound until the day that it is needed. */
export async function requireOwnSecret(sql: TransactionSql, secret: string): Promise<void> {
  // Through JSON, as a database that is not migrated yet lacks the column.
  const [row] =
    await sql`select to_jsonb(s) ->> 'secret_fingerprint' as fingerprint from instance_settings s`;
  if (!row?.fingerprint || row.fingerprint === fingerprintOf(secret)) return;
  throw new Error(
    "This is not the secret that the database was set up with. Run this with the server's LOCALENS_SECRET, or with its data folder.",
  );
}

export function refuseOtherSecret({ secret }: Config, backup: Backup): void {
  if (!secret || secret === backup.secret) return;
  throw new Error(
    `LOCALENS_SECRET is not the secret with which this backup's keys and tokens were encrypted. Set it to that one, which this prints: tar -xzOf '${backup.file}' ${SECRET}\nOr unset it, and the backup's secret is kept in the data folder.`,
  );
}

/** Once `work` has succeeded, the data folder holds `secret`. It is written first, in case the disk is full. */
export async function adoptingSecret<Result>(
  config: Config,
  secret: string,
  work: (changesSecret: boolean) => Promise<Result>,
): Promise<Result> {
  const stored = config.secret ? undefined : await loadStoredSecrets(config.dataDir);
  if (!stored || stored.secret === secret) return work(false);
  const draft = `${secretsFileIn(config.dataDir)}.restoring`;
  try {
    await writeSecrets(draft, { ...stored, secret });
    const result = await work(true);
    await rename(draft, secretsFileIn(config.dataDir));
    return result;
  } finally {
    await rm(draft, { force: true });
  }
}
