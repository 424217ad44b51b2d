import type { Key, Language, Translation } from './rows.ts';
import type { Workset } from './Workset.ts';

export interface TextWrite {
  key: Key;
  language: Language;
  /** Null takes a translation away. */
  text: string | null;
  /** The source text that it was written for, if that may not be the present one. */
  writtenFor?: string | undefined;
  action?: 'written' | 'restored';
  engine?: Translation['engine'];
}

/** Writes a text as a draft, unless it is there already. Write a key's source text before its translations. */
export function writeText(
  workset: Workset,
  { key, language, text, writtenFor, action, engine = null }: TextWrite,
): Translation {
  const row = workset.findOrAdd(key, language);
  if (row.text === text) return row;
  const { origin, authorId } = workset.store.author;
  const credit = origin === 'person' && authorId ? authorId : origin;
  const isOutdated = !language.isSource && writtenFor !== undefined && !readsAlike(writtenFor, key.source);

  workset.update(row, {
    ...(text === null
      ? { state: 'untranslated', origin: null, credit: null, deliveredBy: null, isEdited: false }
      : { state: 'draft', origin, credit, ...deliveryAfter(row, credit, origin === 'person') }),
    text,
    engine,
    version: row.version + 1,
    outdatedFrom: text !== null && isOutdated ? writtenFor : null,
    approverIds: [],
    dismissed: null,
    isInFiles: origin === 'push',
    updatedAt: new Date(),
  });
  workset.toJudge.add(row);
  workset.record(row, action ?? 'written', text, engine);
  if (language.isSource && text !== null) {
    if (key.sourceKeyId !== null) workset.updateKey(key, { sourceKeyId: null });
    for (const form of [key, ...workset.borrowersOf(key)]) changeSource(workset, form, text, language);
  }
  return row;
}

/** Catching up with a new source is a new delivery, and people may revise their own draft. All else is an edit. */
function deliveryAfter(
  row: Translation,
  credit: string,
  isPerson: boolean,
): Pick<Translation, 'deliveredBy' | 'isEdited'> {
  if (row.text === null || row.outdatedFrom !== null) return { deliveredBy: credit, isEdited: false };
  const isOwnDraft = isPerson && row.credit === credit && row.state === 'draft';
  return { deliveredBy: row.deliveredBy, isEdited: row.isEdited || !isOwnDraft };
}

function changeSource(workset: Workset, key: Key, source: string, sourceLanguage: Language): void {
  if (key.source === source) return;
  for (const row of workset.translationsOf(key)) {
    if (row.languageId === sourceLanguage.id || row.text === null) continue;
    const writtenFor = row.outdatedFrom ?? key.source;
    workset.update(row, {
      outdatedFrom: readsAlike(writtenFor, source) ? null : writtenFor,
      dismissed: null,
    });
  }
  workset.updateKey(key, { source });
  workset.judgeAgain(key);
}

/** Whether accents are composed or not makes no translation outdated. */
function readsAlike(one: string, other: string): boolean {
  return one === other || one.normalize() === other.normalize();
}
