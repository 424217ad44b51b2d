import { hash } from 'node:crypto';
import { type Box, carryBox, type Size } from '@localens/engine/screens';
import { and, count, eq, ne, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { lockUntilCommit } from '#db/lockUntilCommit.ts';
import { screenshotKeys, screenshots } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import { AppError } from '../errors.ts';
import type { Image } from './readImage.ts';

const GIBIBYTE = 1024 ** 3;
const PROJECT_QUOTA = { count: 5000, bytes: 2 * GIBIBYTE };

type Link = Omit<typeof screenshotKeys.$inferSelect, 'screenshotId'>;

export interface FoundKey {
  keyId: number;
  box: Box | null;
}

interface NewScreenshot extends Pick<
  typeof screenshots.$inferSelect,
  'projectId' | 'origin' | 'name' | 'url'
> {
  /** It replaces the screenshot of the same origin that has this one. */
  identity: string;
  isTranslated?: boolean;
  image: Image;
  found: readonly FoundKey[];
}

/** No other change of the project's screenshots overlaps it. */
export function withScreenshots<Result>(
  db: Database,
  projectId: string,
  change: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  return db.transaction(async (transaction) => {
    await lockUntilCommit(transaction, 'screenshots', projectId);
    return change(transaction);
  });
}

export async function findEarlier(
  db: Database,
  { projectId, origin, identity }: Pick<NewScreenshot, 'projectId' | 'origin' | 'identity'>,
): Promise<(Size & { id: string; version: string; links: Link[] }) | undefined> {
  const { id, version, width, height } = screenshots;
  const [earlier] = await db
    .select({ id, version, width, height })
    .from(screenshots)
    .where(
      and(
        eq(screenshots.projectId, projectId),
        eq(screenshots.origin, origin),
        eq(screenshots.identity, hash('sha256', identity)),
      ),
    );
  if (!earlier) return undefined;
  const links = await db.select().from(screenshotKeys).where(eq(screenshotKeys.screenshotId, earlier.id));
  return { ...earlier, links };
}

/** Call it inside `withScreenshots`. */
export async function storeScreenshot(
  db: Database,
  { image, found, ...given }: NewScreenshot,
  quota = PROJECT_QUOTA,
): Promise<{ id: string; isNew: boolean; keyCount: number }> {
  const earlier = await findEarlier(db, given);
  const isSameImage = earlier?.version === image.version;
  const id = earlier?.id ?? crypto.randomUUID();
  if (!isSameImage) await requireRoom(db, { projectId: given.projectId, id, image }, quota);

  const fields = { ...given, identity: hash('sha256', given.identity), updatedAt: new Date() };
  if (!earlier) await db.insert(screenshots).values({ id, ...fields, ...image });
  else {
    await db
      .update(screenshots)
      .set(isSameImage ? fields : { ...fields, ...image })
      .where(eq(screenshots.id, id));
  }

  const links = new Map<number, Link>(found.map((key) => [key.keyId, { ...key, state: 'found' }]));
  if (earlier) {
    const before = { ...earlier, keys: boxed(earlier.links.filter(({ state }) => state === 'found')) };
    const after = { ...image, keys: boxed(found) };
    for (const { keyId, box, state } of earlier.links.filter((link) => link.state !== 'found')) {
      const carried = box && !isSameImage ? carryBox(box, before, after) : box;
      links.set(keyId, { keyId, state, box: carried ?? links.get(keyId)?.box ?? null });
    }
    await db.delete(screenshotKeys).where(eq(screenshotKeys.screenshotId, id));
  }
  const rows = Array.from(links.values(), (link) => ({ ...link, screenshotId: id }));
  await writeRows(db, screenshotKeys, rows);
  return { id, isNew: !earlier, keyCount: rows.filter(({ state }) => state !== 'removed').length };
}

function boxed(keys: readonly FoundKey[]): { keyId: number; box: Box }[] {
  return keys.flatMap(({ keyId, box }) => (box ? [{ keyId, box }] : []));
}

async function requireRoom(
  db: Database,
  { projectId, id, image }: { projectId: string; id: string; image: Image },
  quota: typeof PROJECT_QUOTA,
): Promise<void> {
  const [others = { count: 0, bytes: 0 }] = await db
    .select({
      count: count(),
      bytes: sql`coalesce(sum(octet_length(${screenshots.image})), 0)`.mapWith(Number),
    })
    .from(screenshots)
    .where(and(eq(screenshots.projectId, projectId), ne(screenshots.id, id)));
  if (others.count < quota.count && others.bytes + image.image.length <= quota.bytes) return;
  throw new AppError(
    'too_many_screenshots',
    `A project holds up to ${quota.count} screenshots and ${quota.bytes / GIBIBYTE} GiB of them. Delete some first.`,
  );
}
