import type { FileRecord, FileText, ReadFile } from '@localens/engine/exchange';
import { eq } from 'drizzle-orm';
import { keys } from '#db/schema/index.ts';
import { createPause } from '../store/createPause.ts';
import { findKeys } from '../store/findKeys.ts';
import { requireSourceLanguage } from '../store/findLanguage.ts';
import type { Key } from '../store/rows.ts';
import type { Store } from '../store/withStore.ts';
import { Workset } from '../store/Workset.ts';
import { addNewKeys, sourceIn } from './addNewKeys.ts';
import type { SkipReason } from './importSchema.ts';
import { KeyIndex } from './KeyIndex.ts';

/** One text of a file, and where it stands. */
export interface Offer extends FileText {
  file: string;
  record: FileRecord;
}

interface Matches {
  workset: Workset;
  offersByKey: Map<Key, Offer[]>;
  strays: { offer: Offer; reason: SkipReason }[];
  keysAdded: number;
}

/** Finds or creates the key of each record. */
export async function matchRecords(
  store: Store,
  files: readonly ReadFile[],
  addsKeys: boolean,
): Promise<Matches> {
  const { id, namespace, path, deletedAt } = keys;
  const rows = await store.db
    .select({ id, namespace, path, deletedAt })
    .from(keys)
    .where(eq(keys.projectId, store.project.id))
    .orderBy(id);
  // In a preview, the plural forms of a new language are in no table.
  const unwritten = [...(store.preview?.saved?.keys.values() ?? [])].filter((key) => key.id < 0);
  const stored = [...rows, ...unwritten];
  const index = new KeyIndex(stored);
  const wanted = files.flatMap(({ records }) => records.flatMap(index.finderFor(records)));
  const ids = new Set(wanted.map((key) => key.id).filter((it) => it > 0));
  const workset = await Workset.open(store, await findKeys(store, [...ids]));
  const created = addsKeys ? await addNewKeys(workset, files, stored) : [];
  for (const [key, before] of workset.changedKeys) if (!before) index.add(key);

  const sourceLocale = requireSourceLanguage(store.languages).code;
  const keysAdded = created.filter(({ sourceKeyId }) => sourceKeyId === null).length;
  const matches: Matches = { workset, offersByKey: new Map(), strays: [], keysAdded };
  const pause = createPause();
  for (const { name, records } of files) {
    const find = index.finderFor(records);
    for (const record of records) {
      await pause();
      const offers = record.texts.map((text): Offer => ({ ...text, file: name, record }));
      const found = find(record);
      const key = found.length === 1 ? workset.keys.get(found[0]?.id ?? 0) : undefined;
      if (key && !key.deletedAt) {
        const earlier = matches.offersByKey.get(key);
        if (earlier) earlier.push(...offers);
        else matches.offersByKey.set(key, offers);
        continue;
      }
      const whyMissing = !addsKeys
        ? 'unknown_key'
        : sourceIn(record, sourceLocale)
          ? 'key_in_the_way'
          : 'no_source';
      const reason = key ? 'deleted_key' : found.length > 1 ? 'ambiguous_key' : whyMissing;
      for (const offer of offers) {
        const isOfInterest = offer.text !== '' && (!offer.isReference || offers.length === 1);
        if (isOfInterest) matches.strays.push({ offer, reason: offer.obstacle ?? reason });
      }
    }
  }
  return matches;
}
