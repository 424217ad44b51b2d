import pMap from 'p-map';
import type { Database } from '#db/client.ts';
import { buildManifest } from '../cdn/buildManifest.ts';
import { loadBlobs } from '../cdn/loadBlobs.ts';
import type { Site } from '../cdn/loadSite.ts';
import { compress } from '../releases/build/compress.ts';
import { hashOf } from '../releases/build/LanguageBuild.ts';
import { readInventory, UNSURE, writeInventory } from './inventory.ts';
import { isImmutablePath, layOutFiles, MANIFEST_PATH } from './layOutFiles.ts';
import type { MirrorStorage } from './MirrorStorage.ts';

const FILES_AT_ONCE = 8;

/** After a failure it starts nothing more, but waits for what has started, which the next run must not meet. */
async function forEach<Item>(items: Iterable<Item>, work: (item: Item) => Promise<void>): Promise<void> {
  const errors: unknown[] = [];
  const attempt = async (item: Item): Promise<void> => {
    if (errors.length === 0) await work(item).catch((error) => errors.push(error));
  };
  await pMap(items, attempt, { concurrency: FILES_AT_ONCE });
  if (errors.length > 0) throw errors[0];
}

/**
 * Wherever it stops, the manifest names only files that exist, and the next run does the rest. With `force`, it
 * also writes what should be there already. Returns whether it wrote a manifest.
 */
export async function copySite(
  db: Database,
  site: Site,
  storage: MirrorStorage,
  { base, force }: { base: string; force: boolean },
): Promise<boolean> {
  const { immutable, mutable, namespaces } = layOutFiles(site.files);
  const manifest = buildManifest({ ...site, files: { ...site.files, namespaces } }, { base, batch: false });
  const wanted = new Map([...immutable, ...mutable, [MANIFEST_PATH, hashOf(manifest)]]);
  const held = await readInventory(storage);
  const changed = new Set([...wanted.keys()].filter((path) => force || held.get(path) !== wanted.get(path)));
  // Content-addressed files stay, as a reader may still hold an earlier manifest.
  const obsolete = [...held.keys()].filter((path) => !wanted.has(path) && !isImmutablePath(path));
  if (changed.size + obsolete.length === 0) return false;

  for (const path of [...changed, ...obsolete]) held.set(path, UNSURE);
  await writeInventory(storage, held);

  for (const [lifetime, files] of [
    ['immutable', immutable],
    ['mutable', mutable],
  ] as const) {
    const due = [...files].filter(([path]) => changed.has(path));
    await forEach(
      Map.groupBy(due, ([, hash]) => hash),
      async ([hash, copies]) => {
        const blob = (await loadBlobs(db, site.projectId, 'live', [hash])).get(hash);
        if (!blob)
          throw new Error(`A file of release ${site.number} is missing from the database. Publish again.`);
        for (const [path] of copies) await storage.write(path, blob, lifetime);
      },
    );
  }
  await storage.write(
    MANIFEST_PATH,
    { plain: Buffer.from(manifest), ...(await compress(manifest)) },
    'mutable',
  );

  await forEach(obsolete, (path) => storage.remove(path));
  await writeInventory(storage, wanted);
  return true;
}
