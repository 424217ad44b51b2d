import { and } from 'drizzle-orm';
import { isAmong } from '#db/conditions.ts';
import { type changes, keys, translations } from '#db/schema/index.ts';
import type { Change, Key, Language, Translation } from './rows.ts';
import type { Store } from './withStore.ts';

/**
 * Some keys and their translations, changed in memory and then written at once by `saveWorkset`.
 * Every write goes through one, which is how findings, history and totals stay true.
 */
export class Workset {
  readonly store: Store;
  readonly keys = new Map<number, Key>();
  /** What changed, each with a copy from before. A new one has none. */
  readonly changedKeys = new Map<Key, Key | undefined>();
  readonly changedTranslations = new Map<Translation, Translation | undefined>();
  readonly toJudge = new Set<Translation>();
  readonly history: (typeof changes.$inferInsert)[] = [];
  private readonly rows = new Map<number, Map<number, Translation>>();
  private readonly borrowers = new Map<number, Key[]>();

  /** With `only`, just that language is loaded, so keys and source texts must stay as they are. */
  static async open(store: Store, wanted: readonly Key[], only?: Language): Promise<Workset> {
    const workset = new Workset(store);
    const lenders = only ? [] : wanted.filter(({ plural }) => plural).map(({ id }) => id);
    const borrowing =
      lenders.length > 0 ? await store.db.select().from(keys).where(isAmong(keys.sourceKeyId, lenders)) : [];
    await workset.load([...wanted, ...borrowing], only && [only.id]);
    return workset;
  }

  private constructor(store: Store) {
    this.store = store;
    const saved = store.preview?.saved;
    for (const key of saved?.keys.values() ?? []) {
      this.hold(key);
      for (const row of saved?.translationsOf(key) ?? [])
        this.rows.get(key.id)?.set(row.languageId, { ...row });
    }
  }

  /** Keys that it holds already stay as they are. */
  async load(wanted: readonly Key[], languageIds?: readonly number[]): Promise<void> {
    const ids: number[] = [];
    for (const key of wanted) {
      if (this.keys.has(key.id)) continue;
      this.hold(key);
      ids.push(key.id);
    }
    if (ids.length === 0) return;
    const found = await this.store.db
      .select()
      .from(translations)
      .where(
        and(isAmong(translations.keyId, ids), languageIds && isAmong(translations.languageId, languageIds)),
      );
    for (const row of found) this.rows.get(row.keyId)?.set(row.languageId, row);
  }

  keyOf({ keyId }: Pick<Translation, 'keyId'>): Key {
    const key = this.keys.get(keyId);
    if (!key) throw new Error(`The key ${keyId} was not loaded.`);
    return key;
  }

  /** The plural forms for which this key's source text stands in. */
  borrowersOf(key: Key): Key[] {
    return this.borrowers.get(key.id)?.filter(({ sourceKeyId }) => sourceKeyId === key.id) ?? [];
  }

  translationsOf(key: Key): Translation[] {
    return [...(this.rows.get(key.id)?.values() ?? [])];
  }

  find(key: Key, language: Pick<Language, 'id'>): Translation | undefined {
    return this.rows.get(key.id)?.get(language.id);
  }

  findOrAdd(key: Key, language: Language): Translation {
    const found = this.find(key, language);
    if (found) return found;
    const row = untranslated(key.id, language.id);
    this.rows.get(key.id)?.set(language.id, row);
    this.changedTranslations.set(row, undefined);
    return row;
  }

  addKey(key: Key): void {
    this.hold(key);
    this.changedKeys.set(key, undefined);
  }

  updateKey(key: Key, fields: Partial<Key>): void {
    if (!this.changedKeys.has(key)) this.changedKeys.set(key, { ...key });
    Object.assign(key, fields);
  }

  update(row: Translation, fields: Partial<Translation>): void {
    if (!this.changedTranslations.has(row)) this.changedTranslations.set(row, { ...row });
    Object.assign(row, fields);
  }

  judgeAgain(key: Key): void {
    for (const row of this.translationsOf(key)) this.toJudge.add(row);
  }

  record(
    subject: Key | Translation,
    action: Change['action'],
    text: string | null = null,
    engine: Change['engine'] = null,
  ): void {
    const [keyId, languageId] = 'id' in subject ? [subject.id, null] : [subject.keyId, subject.languageId];
    this.history.push({ keyId, languageId, action, text, engine, ...this.store.author });
  }

  private hold(key: Key): void {
    this.keys.set(key.id, key);
    this.rows.set(key.id, new Map());
    if (key.sourceKeyId !== null)
      this.borrowers.set(key.sourceKeyId, [...(this.borrowers.get(key.sourceKeyId) ?? []), key]);
  }
}

function untranslated(keyId: number, languageId: number): Translation {
  return {
    keyId,
    languageId,
    text: null,
    state: 'untranslated',
    version: 0,
    outdatedFrom: null,
    origin: null,
    engine: null,
    credit: null,
    deliveredBy: null,
    isEdited: false,
    approverIds: [],
    findings: null,
    dismissed: null,
    isInFiles: false,
    updatedAt: null,
  };
}
