import { type PushResult, reconcile } from '@localens/engine/strings/protocol';
import { keepConflicts, type Rival } from '../store/conflicts.ts';
import { loadStoredTexts } from '../store/loadStoredTexts.ts';
import type { Language } from '../store/rows.ts';
import type { Workset } from '../store/Workset.ts';
import { writeText } from '../store/writeText.ts';
import type { KeyPair } from './matchKeys.ts';

interface MergeOptions {
  /** By the code that the push uses, the source first. */
  languages: ReadonlyMap<string, Language | undefined>;
  force: boolean;
}

/** Writes the pushed texts that are newer than the stored ones, and keeps those that conflict. */
export async function mergeTexts(
  workset: Workset,
  pairs: readonly KeyPair[],
  { languages, force }: MergeOptions,
): Promise<Pick<PushResult, 'behind' | 'conflicts'>> {
  const { store } = workset;
  const active = [...languages].flatMap(([code, language]) =>
    language?.removedAt === null ? { code, language } : [],
  );
  const differing = pairs.filter(({ key, local }) =>
    active.some(({ code, language }) => {
      const row = workset.find(key, language);
      return row && row.version > 0 && row.text !== (local.texts[code] ?? row.text);
    }),
  );
  const storedTextOf = await loadStoredTexts(
    store.db,
    differing.map(({ key }) => key.id),
    active.map(({ language }) => language.id),
  );

  const result: Pick<PushResult, 'behind' | 'conflicts'> = { behind: 0, conflicts: [] };
  const rivals: Rival[] = [];
  for (const { key, local } of pairs) {
    const writtenFor = local.texts[active[0]?.code ?? ''];
    for (const { code, language } of active) {
      const text = local.texts[code];
      if (text === undefined) continue;
      const row = workset.findOrAdd(key, language);
      const newer = reconcile(text, local.bases?.[code], storedTextOf(row));
      if (newer === 'neither') {
        if (!row.isInFiles) workset.update(row, { isInFiles: true });
      } else if (newer === 'files' || force) {
        if (language.isSource) workset.updateKey(key, { isJson: local.isJson ?? false });
        writeText(workset, { key, language, text, writtenFor });
      } else if (newer === 'server') {
        result.behind++;
      } else {
        rivals.push({ keyId: key.id, languageId: language.id, text });
        const address = { namespace: key.namespace, path: [...key.path] };
        result.conflicts.push({ ...address, locale: code, local: text, server: row.text ?? '' });
      }
    }
  }
  await keepConflicts(store, rivals);
  return result;
}
