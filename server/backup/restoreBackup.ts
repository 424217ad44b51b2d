import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PostgresError, type TransactionSql } from 'postgres';
import type { AuditEvent } from '../audit/AuditEvent.ts';
import { COMMAND_LINE } from '../audit/recordAudit.ts';
import { listTables } from './catalog.ts';
import { clearDatabase, refuseRunningProcesses } from './clearDatabase.ts';
import { copyIn, countRows, quote } from './copyRows.ts';
import { inTransaction } from './inTransaction.ts';
import { tableOfPart } from './manifest.ts';
import { applyMigrations, readMigrations, splitMigrations, withWholeEnums } from './migrations.ts';
import { inFigures, type Progress } from './Progress.ts';
import { type Backup, readEntries } from './readBackup.ts';
import { suspendChecks } from './suspendChecks.ts';
import { isUserFile, moveUserFiles, writeUserFile } from './userFiles.ts';

interface Target {
  url: string;
  dataDir: string;
  replace: boolean;
  /** Whether the install takes another secret with this backup. */
  changesSecret: boolean;
}

export interface Restored {
  /** Applied after loading, to a backup from an earlier release. */
  migrations: number;
  /** In the backup, but not made by Localens. */
  skippedTables: string[];
}

const INSUFFICIENT_PRIVILEGE = '42501';

async function loadRows(
  sql: TransactionSql,
  { file, manifest, rows }: Backup,
  { onProgress, filesFolder }: Progress & { filesFolder: string },
): Promise<string[]> {
  const known = new Set((await listTables(sql)).map(({ name }) => name));
  const tables = manifest.tables.filter(({ name }) => known.has(name));
  const resumptions = await suspendChecks(sql);
  // Rows that a migration inserts are in the backup too.
  await sql.unsafe(`truncate ${[...known].map(quote).join(', ')}`);

  let done = 0;
  for await (const entry of readEntries(file)) {
    if (isUserFile(entry.name)) await writeUserFile(filesFolder, entry);
    const table = tables.find(({ name }) => name === tableOfPart(entry.name));
    if (!table) continue;
    onProgress?.('Loading rows', `${inFigures(done)} of ${inFigures(rows)}`);
    await copyIn(sql, table, entry.data);
    done += countRows(entry.data);
  }
  for (const { name, lastValue } of manifest.sequences)
    await sql`select setval(to_regclass(quote_ident(${name})), ${lastValue}::bigint)`;

  await sql`set local maintenance_work_mem = '128MB'`;
  for (const [index, statement] of resumptions.entries()) {
    onProgress?.('Building indexes and checking references', `${index} of ${resumptions.length}`);
    await sql.unsafe(statement);
  }
  return manifest.tables.map(({ name }) => name).filter((name) => !known.has(name));
}

/** In plain SQL, as `recordAudit` cannot join this transaction. The log then shows where it has a gap. */
async function recordRestore(sql: TransactionSql, { manifest }: Backup): Promise<void> {
  const { action, ...details } = {
    action: 'server.restored',
    release: manifest.release,
    madeAt: manifest.createdAt,
  } satisfies AuditEvent;
  await sql`
    insert into audit_entries (action, actor_type, details, changes)
    values (${action}, ${COMMAND_LINE.kind}, ${sql.json(details)}, '[]')`;
}

function explain(error: unknown): unknown {
  if (!(error instanceof PostgresError)) return error;
  const remedy =
    error.code === INSUFFICIENT_PRIVILEGE
      ? ' The user in DATABASE_URL has to own the database and the tables in it.'
      : '';
  return new Error(`Postgres refused the restore: ${error.message}. Nothing was changed.${remedy}`, {
    cause: error,
  });
}

/** In one transaction: builds the tables as they were at the backup, loads them, and migrates on from there. */
export async function restoreBackup(
  { url, dataDir, replace, changesSecret }: Target,
  backup: Backup,
  { onProgress, signal }: Progress = {},
): Promise<Restored> {
  const { before, after } = splitMigrations(readMigrations(), backup.manifest);
  const filesFolder = join(dataDir, 'restoring');

  async function restore(sql: TransactionSql): Promise<string[]> {
    await clearDatabase(sql, { replace, firstMigration: before[0]?.folderMillis });
    onProgress?.('Creating the tables');
    await applyMigrations(sql, withWholeEnums(before));
    if (backup.files > 0) await mkdir(dataDir, { recursive: true, mode: 0o700 });
    await rm(filesFolder, { recursive: true, force: true });
    const skippedTables = await loadRows(sql, backup, { onProgress, filesFolder });
    if (after.length > 0) onProgress?.('Migrating to this release');
    await applyMigrations(sql, after);
    // The mirror may be empty, or ahead of the backup. Without these, the workers compare it anew.
    await sql`delete from mirror_states`;
    await sql`delete from processes`;
    await recordRestore(sql, backup);
    await sql.unsafe(`analyze ${(await listTables(sql)).map(({ name }) => quote(name)).join(', ')}`);
    // One that started meanwhile has read the secret that is about to be replaced.
    if (changesSecret) await refuseRunningProcesses(sql);
    return skippedTables;
  }

  try {
    const skippedTables = await inTransaction({ url, mode: 'read write', signal }, restore);
    await moveUserFiles(filesFolder, dataDir);
    return { migrations: after.length, skippedTables };
  } catch (error) {
    throw explain(error);
  } finally {
    await rm(filesFolder, { recursive: true, force: true });
  }
}
