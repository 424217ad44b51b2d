// Stored keys, waiting jobs, sessions, preview addresses and unsubscribe links all depend on the server's
// secret. Encrypting anew would save only the first two, so the secret itself travels with the data,
// unless the operator keeps it elsewhere.
import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import type { TransactionSql } from 'postgres';
import { fingerprintOf } from '../instance/requireSameSecret.ts';
import type { Config } from '../process/config.ts';
import { loadStoredSecrets, secretsFileIn, writeSecrets } from '../process/storedSecrets.ts';
import { SECRET } from './manifest.ts';
import type { Backup } from './readBackup.ts';

/** Never generates one, which would fit nothing that is stored. */
async function readSecret({ secret, dataDir }: Config): Promise<string | undefined> {
  if (secret) return secret;
  return existsSync(secretsFileIn(dataDir)) ? (await loadStoredSecrets(dataDir)).secret : undefined;
}

export async function findSecret(config: Config): Promise<string> {
  const secret = await readSecret(config);
  if (secret) return secret;
  throw new Error(
    `LOCALENS_SECRET is not set, and ${config.dataDir} holds no secret. Run this with the settings of the server.`,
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

/** The secret that goes with a backup's data: its own, or else the install's, if that is the one that was left out. */
export async function secretFor(config: Config, backup: Backup): Promise<string> {
  if (backup.secret) {
    if (!config.secret || config.secret === backup.secret) return backup.secret;
    throw new Error(
      `LOCALENS_SECRET is not the secret with which this backup's keys and tokens were encrypted. Set it to that one, which this prints: tar -xzOf '${backup.file}' ${SECRET}\nOr unset it, and the backup's secret is kept in the data folder.`,
    );
  }
  const own = await readSecret(config);
  if (own && fingerprintOf(own) === backup.manifest.secretFingerprint) return own;
  const fault = config.secret ? 'LOCALENS_SECRET is not the one that it needs' : 'LOCALENS_SECRET is not set';
  throw new Error(
    `This backup was made without its secret, and ${fault}. Set it to the secret of the server that made the backup; if that was generated, it is "secret" in the secrets.json of that server's data folder.`,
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
