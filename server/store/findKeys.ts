import { hash } from 'node:crypto';
import { identityOf, type KeyAddress } from '@localens/engine/strings';
import { and, eq } from 'drizzle-orm';
import { isAmong } from '#db/conditions.ts';
import { keys } from '#db/schema/index.ts';
import { AppError } from '../errors.ts';
import type { Key } from './rows.ts';
import type { Store } from './withStore.ts';

type Reader = Pick<Store, 'db' | 'project'>;

/** The value of the `identity` column. */
export function digestAddress(projectId: string, address: KeyAddress): string {
  return hash('sha256', projectId + identityOf(address)).slice(0, 32);
}

/** Those that exist, deleted or not, by `identityOf`. */
export async function findKeysAt(
  { db, project }: Reader,
  addresses: readonly KeyAddress[],
): Promise<Map<string, Key>> {
  const digests = addresses.map((address) => digestAddress(project.id, address));
  const found = await db.select().from(keys).where(isAmong(keys.identity, digests));
  return new Map(found.map((key) => [identityOf(key), key]));
}

/** Refuses unless all of them are the project's. */
export async function findKeys({ db, project }: Reader, ids: readonly number[]): Promise<Key[]> {
  const found = await db
    .select()
    .from(keys)
    .where(and(eq(keys.projectId, project.id), isAmong(keys.id, ids)));
  if (found.length === new Set(ids).size) return found;
  throw new AppError('not_found', 'This project has no such key. Check the id against its list of strings.');
}

export async function findKey(reader: Reader, id: number): Promise<Key> {
  const [key] = await findKeys(reader, [id]);
  if (!key) throw new Error('A key was found and lost.');
  return key;
}
