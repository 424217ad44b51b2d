import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { TransactionSql } from 'postgres';
import { VERSION } from '../instance/installation.ts';
import { fingerprintOf } from '../instance/requireSameSecret.ts';
import { type Entry, writeArchive } from './archive.ts';
import { listAppliedMigrations, listSequences, listTables } from './catalog.ts';
import { copyOut, countRows, quote } from './copyRows.ts';
import { inTransaction } from './inTransaction.ts';
import { FORMAT, MANIFEST, type Manifest, partName, SECRET, VERSIONS } from './manifest.ts';
import { inFigures, type Progress } from './Progress.ts';
import { formatVersionOf } from './readBackup.ts';
import { requireOwnSecret } from './secret.ts';
import { readUserFiles } from './userFiles.ts';

const PART_BYTES = 2 * 2 ** 20;

interface Source {
  url: string;
  secret: string;
  dataDir: string;
}

export interface BackupOptions extends Progress {
  withSecret?: boolean;
}

export interface Written {
  file: string;
  bytes: number;
  tables: number;
  rows: number;
  files: number;
}

async function checkDestination(file: string): Promise<void> {
  const [folder, existing] = await Promise.all(
    [dirname(file), file].map((path) => stat(path).catch(() => {})),
  );
  if (!folder?.isDirectory()) throw new Error(`There is no folder ${dirname(file)}. Create it first.`);
  if (!existing) return;
  if (!existing.isFile()) throw new Error(`${file} is not a file. Name one, such as localens.tar.gz.`);
  // An empty one is what `mktemp` leaves.
  if (existing.size > 0 && (await formatVersionOf(file)) === undefined)
    throw new Error(`${file} exists and is not a Localens backup, so it is left alone. Choose another name.`);
}

async function describeDatabase(sql: TransactionSql): Promise<Omit<Manifest, 'format' | 'version'>> {
  const migrations = await listAppliedMigrations(sql);
  if (migrations.length === 0)
    throw new Error('This database holds no Localens data. Run this with the DATABASE_URL of the server.');
  const tables = await listTables(sql);
  // Writers go on. Only a migration has to wait, which would otherwise change tables under the snapshot.
  await sql.unsafe(`lock table ${tables.map(({ name }) => quote(name)).join(', ')} in access share mode`);
  const [server] = await sql`show server_version`;
  return {
    release: VERSION,
    createdAt: new Date().toISOString(),
    postgres: server?.server_version,
    migrations,
    tables,
    sequences: await listSequences(sql),
  };
}

function explain(cause: NodeJS.ErrnoException, file: string): Error {
  const remedy =
    cause.path || cause.code === 'ENOSPC'
      ? 'Check the permissions and the free space, or choose another folder.'
      : 'Check that Postgres runs, and try again.';
  return new Error(`Could not write ${file}: ${cause.message}. ${remedy}`, { cause });
}

/** Writes one snapshot of everything, while the server goes on. It changes nothing, and does not migrate. */
export async function createBackup(
  { url, secret, dataDir }: Source,
  file: string,
  {
    onProgress,
    signal,
    withSecret = true,
    partBytes = PART_BYTES,
  }: BackupOptions & { partBytes?: number } = {},
): Promise<Written> {
  await checkDestination(file);
  const counts = { tables: 0, rows: 0, files: 0 };

  async function* entriesOf(sql: TransactionSql, manifest: Manifest): AsyncIterable<Entry> {
    yield { name: MANIFEST, data: Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`) };
    if (withSecret) yield { name: SECRET, data: Buffer.from(secret) };
    for (const table of manifest.tables) {
      const place = `table ${++counts.tables} of ${manifest.tables.length}`;
      let parts = 0;
      for await (const data of copyOut(sql, table, partBytes)) {
        counts.rows += countRows(data);
        onProgress?.('Copying the database', `${place}, ${inFigures(counts.rows)} rows`);
        yield { name: partName(table.name, ++parts), data };
      }
    }
    for await (const entry of readUserFiles(dataDir)) {
      counts.files++;
      yield entry;
    }
  }

  const mode = 'isolation level repeatable read read only';
  await inTransaction({ url, mode, signal }, async (sql) => {
    const manifest: Manifest = {
      format: FORMAT,
      ...(withSecret
        ? { version: VERSIONS.withSecret }
        : { version: VERSIONS.withoutSecret, secretFingerprint: fingerprintOf(secret) }),
      ...(await describeDatabase(sql)),
    };
    await requireOwnSecret(sql, secret);
    await writeArchive(file, entriesOf(sql, manifest)).catch((error) => {
      throw explain(error, file);
    });
  });
  return { file, bytes: (await stat(file)).size, ...counts };
}
