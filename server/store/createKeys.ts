import { identityOf, type KeyAddress, needsKey, siblingPluralForms } from '@localens/engine/strings';
import { sql } from 'drizzle-orm';
import { createPause } from './createPause.ts';
import { digestAddress, findKeysAt } from './findKeys.ts';
import { requireSourceLanguage } from './findLanguage.ts';
import type { Key } from './rows.ts';
import type { Workset } from './Workset.ts';
import { writeText } from './writeText.ts';

export interface NewKey
  extends KeyAddress, Partial<Pick<Key, 'isJson' | 'plural' | 'context' | 'isInFiles'>> {
  /** Its text, or for a plural form that the source language lacks, the key or the new key whose text stands in. */
  source: string | KeyAddress;
}

/** Adds keys that the project does not have, in this order, each with its source text. */
export async function createKeys(workset: Workset, wanted: readonly NewKey[]): Promise<Key[]> {
  if (wanted.length === 0) return [];
  const { project, languages } = workset.store;
  const sourceLanguage = requireSourceLanguage(languages);
  const ids = await reserveIds(workset, wanted.length);
  const created = wanted.map(({ namespace, path, source, ...details }, index): Key => ({
    id: Number(ids[index]),
    projectId: project.id,
    identity: digestAddress(project.id, { namespace, path }),
    namespace,
    path,
    name: path.join('.'),
    source: typeof source === 'string' ? source : '',
    sourceKeyId: null,
    isJson: details.isJson ?? false,
    plural: details.plural ?? null,
    context: details.context ?? {},
    isCritical: false,
    isInFiles: details.isInFiles ?? false,
    deletedAt: null,
    isPruned: false,
    createdAt: new Date(),
  }));

  let lenders: Map<string, Key> | undefined;
  const pause = createPause();
  for (const [index, key] of created.entries()) {
    await pause();
    const source = wanted[index]?.source;
    if (typeof source === 'object') {
      lenders ??= new Map([...workset.keys.values(), ...created].map((it) => [identityOf(it), it]));
      const lender = lenders.get(identityOf(source));
      if (!lender) throw new Error('The form that lends its source text was not loaded.');
      Object.assign(key, { source: lender.source, sourceKeyId: lender.id });
    }
    workset.addKey(key);
    if (typeof source === 'string') writeText(workset, { key, language: sourceLanguage, text: source });
    addNeededRows(workset, key);
  }
  return created;
}

async function reserveIds({ store, keys }: Workset, count: number): Promise<number[]> {
  if (store.preview) return Array.from({ length: count }, (_, index) => -1 - keys.size - index);
  const rows = await store.db.execute<{ id: string }>(
    sql`select nextval('keys_id_seq') as id from generate_series(1, ${count}::int)`,
  );
  return rows.map(({ id }) => Number(id));
}

export function addNeededRows(workset: Workset, key: Key): void {
  for (const language of workset.store.languages) {
    if (!language.isSource && needsKey(language.code, key.plural, key.sourceKeyId === null))
      workset.findOrAdd(key, language);
  }
}

/** Adds the forms that the project's languages need for the plurals in the workset, such as `item_few` for Polish. */
export async function completePlurals(workset: Workset): Promise<void> {
  const locales = workset.store.languages.map(({ code }) => code);
  const held = [...workset.keys.values()];
  const forms = held
    .filter(({ sourceKeyId, deletedAt }) => sourceKeyId === null && !deletedAt)
    .flatMap((key) =>
      siblingPluralForms(key, locales).map((form) => ({
        ...form,
        namespace: key.namespace,
        context: key.context,
        source: key,
      })),
    );
  if (forms.length === 0) return;
  const stored = await findKeysAt(workset.store, forms);
  const existing = new Set([...stored.keys(), ...held.map(identityOf)]);
  await createKeys(
    workset,
    forms.filter((form) => !existing.has(identityOf(form))),
  );
}
