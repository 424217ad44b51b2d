import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { and, eq, inArray } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { blobs, type ReleaseFiles } from '#db/schema/index.ts';
import type { BlobKind } from '../../cdn/loadBlobs.ts';
import type { ChannelName } from '../rows.ts';
import { compress } from './compress.ts';
import { hashOf, type LanguageBuild } from './LanguageBuild.ts';

/** A client that loads by namespace names them all in one address. */
const MAX_LISTED_NAMESPACES = 100;
const BLOBS_AT_ONCE = 200;

/** Stores the files that the project does not have yet, compressed, and returns what a release needs to name them. */
export async function storeFiles(
  db: Database,
  { projectId, channel }: { projectId: string; channel: ChannelName },
  builds: readonly LanguageBuild[],
  onProgress?: (share: number) => Promise<void>,
): Promise<ReleaseFiles> {
  const languages: ReleaseFiles['languages'] = {};
  const names = new Set<string>();
  let isSplitWhole = true;
  for (const [index, build] of builds.entries()) {
    const { files, contents, ledger, ...serialized } = build.serialize();
    await storeBlobs(db, projectId, channel, contents);
    if (channel === 'live') await storeBlobs(db, projectId, 'ledger', new Map([[files.ledger, ledger]]));
    languages[build.language.code] = files;
    for (const [name] of files.namespaces) names.add(name);
    isSplitWhole &&= serialized.isSplitWhole;
    await onProgress?.((index + 1) / builds.length);
  }

  // A namespace that a language lacks is served as empty.
  await storeBlobs(db, projectId, channel, new Map([[hashOf('{}'), '{}']]));
  for (const { namespaces } of Object.values(languages)) {
    const own = new Set(namespaces.map(([name]) => name));
    for (const name of names) if (!own.has(name)) namespaces.push([name, hashOf('{}')]);
  }
  return {
    languages,
    namespaces: isSplitWhole && names.size <= MAX_LISTED_NAMESPACES ? [...names].toSorted() : [],
  };
}

async function storeBlobs(
  db: Database,
  projectId: string,
  kind: BlobKind,
  contents: ReadonlyMap<string, string>,
): Promise<void> {
  const all = [...contents];
  for (let start = 0; start < all.length; start += BLOBS_AT_ONCE) {
    const batch = new Map(all.slice(start, start + BLOBS_AT_ONCE));
    const stored = await db
      .select({ hash: blobs.hash })
      .from(blobs)
      .where(
        and(eq(blobs.projectId, projectId), eq(blobs.kind, kind), inArray(blobs.hash, [...batch.keys()])),
      );
    for (const { hash } of stored) batch.delete(hash);
    const rows: (typeof blobs.$inferInsert)[] = [];
    for (const [hash, content] of batch) {
      const forms =
        kind === 'ledger' ? { gzip: await promisify(gzip)(content, { level: 1 }) } : await compress(content);
      rows.push({ projectId, kind, hash, ...forms });
    }
    if (rows.length > 0) await db.insert(blobs).values(rows);
  }
}
