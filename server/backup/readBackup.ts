import { stat } from 'node:fs/promises';
import { DamagedArchive, type Entry, readArchive } from './archive.ts';
import { countRows } from './copyRows.ts';
import {
  MANIFEST,
  type Manifest,
  manifestHead,
  manifestSchema,
  SECRET,
  tableOfPart,
  VERSIONS,
} from './manifest.ts';
import { isUserFile } from './userFiles.ts';

export interface Backup {
  file: string;
  manifest: Manifest;
  /** Undefined where it was left out. */
  secret: string | undefined;
  rows: number;
  files: number;
}

async function readHead(file: string): Promise<{ version: number } | undefined> {
  for await (const { name, data } of readArchive(file))
    return name === MANIFEST ? manifestHead.parse(JSON.parse(data.toString())) : undefined;
}

/** The version of the format, or undefined for a file that does not begin as a backup does. */
export async function formatVersionOf(file: string): Promise<number | undefined> {
  try {
    return (await readHead(file))?.version;
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) throw error;
    return undefined;
  }
}

function damaged(file: string, cause: Error): Error {
  return new Error(
    `${file} is cut short or damaged (${cause.message}). Copy it again from where it was made, or use an earlier backup.`,
    { cause },
  );
}

export async function* readEntries(file: string): AsyncIterable<Entry> {
  try {
    yield* readArchive(file);
  } catch (error) {
    throw error instanceof DamagedArchive ? damaged(file, error) : error;
  }
}

async function refuseOtherFiles(file: string): Promise<void> {
  const found = await stat(file).catch(() => undefined);
  if (!found?.isFile())
    throw new Error(`There is no file ${file}. Give the path of a file that "backup" wrote.`);
  const version = await formatVersionOf(file);
  if (version === undefined) {
    throw new Error(
      `${file} is not a Localens backup, or its beginning is damaged. Give the file as "backup" wrote it, neither unpacked nor encrypted.`,
    );
  }
  if (version > Math.max(...Object.values(VERSIONS)))
    throw new Error(`${file} was made by a newer release of Localens. Upgrade, then restore it.`);
}

/** Reads a backup to its end, and throws unless all of it is sound. */
export async function readBackup(file: string, signal?: AbortSignal): Promise<Backup> {
  await refuseOtherFiles(file);
  const texts = new Map<string, string>();
  const counts = { rows: 0, files: 0 };
  for await (const { name, data } of readEntries(file)) {
    signal?.throwIfAborted();
    if (name === MANIFEST || name === SECRET) texts.set(name, data.toString());
    else if (tableOfPart(name)) counts.rows += countRows(data);
    else if (isUserFile(name)) counts.files++;
    else throw damaged(file, new Error(`${name} does not belong in it`));
  }
  const manifest = manifestSchema.safeParse(JSON.parse(texts.get(MANIFEST) ?? '')).data;
  const secret = texts.get(SECRET);
  if (!manifest || !(secret || manifest.secretFingerprint))
    throw damaged(file, new Error('its manifest or its secret is incomplete'));
  return { file, manifest, secret, ...counts };
}
