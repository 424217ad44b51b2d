import {
  describePlurals,
  type FileRecord,
  fitContext,
  type ReadFile,
  splitName,
} from '@localens/engine/exchange';
import { DEFAULT_DIALECT, identityOf, type KeyAddress } from '@localens/engine/strings';
import { completePlurals, createKeys } from '../store/createKeys.ts';
import { createPause } from '../store/createPause.ts';
import { requireSourceLanguage } from '../store/findLanguage.ts';
import type { Key } from '../store/rows.ts';
import type { Workset } from '../store/Workset.ts';
import { type IndexedKey, KeyIndex } from './KeyIndex.ts';

interface Draft extends KeyAddress {
  source: string;
  isJson: boolean;
  record: FileRecord;
}

/** The source text that a record could give to a new key. */
export function sourceIn(
  record: FileRecord,
  sourceLocale: string,
): { text: string; isJson?: boolean } | undefined {
  const own = record.texts.find(({ locale }) => locale === sourceLocale);
  if (own?.obstacle && own.obstacle !== 'fuzzy') return undefined;
  if (record.impliedSource !== undefined && (!own?.text || own.obstacle))
    return { text: record.impliedSource };
  return own;
}

/** Creates the keys that the files have a source text for and the project lacks. */
export async function addNewKeys(
  workset: Workset,
  files: readonly ReadFile[],
  stored: readonly IndexedKey[],
): Promise<Key[]> {
  const { project, languages } = workset.store;
  const sourceLocale = requireSourceLanguage(languages).code;
  const drafts = withoutClashes(await draftKeys(files, stored, sourceLocale), stored);
  const plurals = await describePlurals(drafts, {
    dialect: project.dialect ?? DEFAULT_DIALECT,
    sourceLocale,
  });
  const created = await createKeys(
    workset,
    drafts.map((draft) => ({
      namespace: draft.namespace,
      path: draft.path,
      isJson: draft.isJson,
      source: plurals.get(draft)?.lender ?? draft.source,
      plural: plurals.get(draft)?.plural,
      context: fitContext({ description: draft.record.description, maxLength: draft.record.maxLength }),
    })),
  );
  await completePlurals(workset);
  return created;
}

async function draftKeys(
  files: readonly ReadFile[],
  stored: readonly IndexedKey[],
  sourceLocale: string,
): Promise<Draft[]> {
  const index = new KeyIndex(stored);
  const namespaces = new Set(stored.map(({ namespace }) => namespace));
  const [onlyNamespace = ''] = namespaces.size === 1 ? namespaces : [];
  const isFlat = stored.find(({ path }) => path.join('.').includes('.'))?.path.length === 1;
  const hasSource = ({ records }: ReadFile): number =>
    Number(records.some(({ texts }) => texts.some(({ locale }) => locale === sourceLocale)));

  const drafts: Draft[] = [];
  const pause = createPause();
  // The source language's own file knows better than a msgid elsewhere.
  for (const { records } of files.toSorted((a, b) => hasSource(b) - hasSource(a))) {
    const find = index.finderFor(records);
    for (const record of records) {
      await pause();
      const source = sourceIn(record, sourceLocale);
      if (!source || find(record).length > 0) continue;
      const [, prefix = '', rest = ''] = /^([^:]+):(.+)$/s.exec(record.name) ?? [];
      const isPrefixed =
        record.namespace === undefined && !record.path && rest !== '' && namespaces.has(prefix);
      const name = isPrefixed ? rest : record.name;
      const draft = {
        namespace: isPrefixed ? prefix : (record.namespace ?? onlyNamespace),
        path: record.path ?? (isFlat ? [name] : splitName(name)),
        source: source.text,
        isJson: source.isJson ?? false,
        record,
      };
      index.add(draft);
      drafts.push(draft);
    }
  }
  return drafts;
}

/** In a nested file, `a` cannot be a text and hold `a.b` as well. A bare name can stay flat instead. */
function withoutClashes(drafts: readonly Draft[], stored: readonly IndexedKey[]): Draft[] {
  const present = stored.filter(({ deletedAt }) => !deletedAt);
  const groups = new Set(present.flatMap(ancestorsOf));
  const free = drafts.filter((draft) => !groups.has(identityOf(draft)));
  const leaves = new Set([...present, ...free].map(identityOf));
  return free.flatMap((draft) => {
    if (!ancestorsOf(draft).some((ancestor) => leaves.has(ancestor))) return draft;
    return draft.record.path ? [] : { ...draft, path: [draft.path.join('.')] };
  });
}

function ancestorsOf({ namespace, path }: KeyAddress): string[] {
  return path.slice(1).map((_, at) => identityOf({ namespace, path: path.slice(0, at + 1) }));
}
