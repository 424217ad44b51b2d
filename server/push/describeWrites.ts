import type { PushResult } from '@localens/engine/strings/protocol';
import type { Workset } from '../store/Workset.ts';

const CHANGES_SHOWN = 100;

type Writes = Pick<
  PushResult,
  'sourcesChanged' | 'translationsAdded' | 'translationsChanged' | 'outdated' | 'broken' | 'changes'
>;

/** What a saved workset did to texts. */
export function describeWrites(workset: Workset): Writes {
  const languages = new Map(workset.store.languages.map((language) => [language.id, language]));
  const writes: Writes = {
    sourcesChanged: 0,
    translationsAdded: 0,
    translationsChanged: 0,
    outdated: 0,
    broken: 0,
    changes: [],
  };
  for (const [row, earlier] of workset.changedTranslations) {
    const language = languages.get(row.languageId);
    const before = earlier?.text ?? null;
    if (!language || language.removedAt || row.text === null) continue;
    if (row.outdatedFrom !== null && !earlier?.outdatedFrom) writes.outdated++;
    if (row.text === before) continue;

    if (!language.isSource) writes[before === null ? 'translationsAdded' : 'translationsChanged']++;
    else if (before !== null) writes.sourcesChanged++;
    if (row.findings?.some(({ severity }) => severity === 'error')) writes.broken++;
    if (writes.changes.length < CHANGES_SHOWN) {
      const { namespace, path } = workset.keyOf(row);
      writes.changes.push({ namespace, path: [...path], locale: language.code, before, after: row.text });
    }
  }
  return writes;
}
