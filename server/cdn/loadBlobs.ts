import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { and, eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { blobs } from '#db/schema/index.ts';

export type BlobKind = (typeof blobs.$inferSelect)['kind'];

export interface Blob {
  plain: Buffer;
  gzip: Buffer;
  brotli: Buffer | null;
}

/** Those that exist, by hash. A hash is 32 hexadecimal digits. */
export async function loadBlobs(
  db: Database,
  projectId: string,
  kind: BlobKind,
  hashes: readonly string[],
): Promise<Map<string, Blob>> {
  const rows = await db
    .select()
    .from(blobs)
    .where(and(eq(blobs.projectId, projectId), eq(blobs.kind, kind), isAmong(blobs.hash, hashes)));
  const found = new Map<string, Blob>();
  for (const { hash, gzip, brotli } of rows)
    found.set(hash, { plain: await promisify(gunzip)(gzip), gzip, brotli });
  return found;
}
