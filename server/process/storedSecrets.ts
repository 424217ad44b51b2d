import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { closeDataFolder } from '../security/closeDataFolder.ts';

const secretsSchema = z.object({
  version: z.literal(1),
  secret: z.string().min(32),
  postgresPassword: z.string().min(32),
});
type StoredSecrets = z.infer<typeof secretsSchema>;

export const POSTGRES_FOLDER = 'postgres';

export function secretsFileIn(dataDir: string): string {
  return join(dataDir, 'secrets.json');
}

export function writeSecrets(file: string, secrets: StoredSecrets): Promise<void> {
  return writeFile(file, `${JSON.stringify(secrets, null, 2)}\n`, { mode: 0o600, flush: true });
}

async function generate(file: string): Promise<void> {
  const secrets: StoredSecrets = {
    version: 1,
    secret: randomBytes(32).toString('base64url'),
    postgresPassword: randomBytes(32).toString('base64url'),
  };
  const draft = `${file}.${randomUUID()}`;
  await writeSecrets(draft, secrets);
  try {
    // Unlike a rename, a link never replaces the secrets of a process that got there first.
    await link(draft, file);
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    await rm(draft);
  }
}

/** Reads the data folder's secrets, and makes the folder and the secrets on first use. */
export async function loadStoredSecrets(dataDir: string): Promise<StoredSecrets> {
  const file = secretsFileIn(dataDir);
  const remedy = 'The database cannot be opened without it: restore it from a backup of the data folder.';
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const hasDatabase = existsSync(join(dataDir, POSTGRES_FOLDER));
  if (!existsSync(file)) {
    if (hasDatabase) throw new Error(`${file} is missing. ${remedy}`);
    await generate(file);
  }
  await closeDataFolder(dataDir, file);
  const text = await readFile(file, 'utf8');
  try {
    return secretsSchema.parse(JSON.parse(text));
  } catch {
    // No cause is attached, since a parse error quotes the text around the fault.
    throw new Error(`${file} is damaged. ${remedy}`);
  }
}
