import { and, desc, eq, inArray, isNull, lt, or } from 'drizzle-orm';
import type { z } from 'zod';
import { changes } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { AppError } from '../errors.ts';
import { type Page, pageSizeField, serialCursorField, serialField, toPage } from '../fields.ts';
import { requireSourceLanguage } from '../store/findLanguage.ts';
import type { Change } from '../store/rows.ts';
import { type SaveOutcome, saveText, versionField } from './saveTranslation.ts';
import { locateTranslation, translationRef, withTranslation } from './translationRef.ts';

export const listHistoryInput = translationRef.extend({
  cursor: serialCursorField,
  limit: pageSizeField(50),
});
export const restoreTextInput = translationRef.extend({ changeId: serialField, version: versionField });

const WRITES = ['written', 'restored'] as const;

interface HistoryEntry extends Pick<
  Change,
  'id' | 'action' | 'text' | 'origin' | 'engine' | 'authorName' | 'createdAt'
> {
  /** What changed: this text, the source text of it, or the key. */
  subject: 'text' | 'source' | 'key';
}

/** Newest first. */
export async function listHistory(
  context: Context,
  input: z.infer<typeof listHistoryInput>,
): Promise<Page<HistoryEntry>> {
  const { db, key, language, languages } = await locateTranslation(context, input);
  const rows = await db
    .select()
    .from(changes)
    .where(
      and(
        or(
          and(eq(changes.keyId, key.id), or(eq(changes.languageId, language.id), isNull(changes.languageId))),
          and(
            eq(changes.keyId, key.sourceKeyId ?? key.id),
            eq(changes.languageId, requireSourceLanguage(languages).id),
            inArray(changes.action, WRITES),
          ),
        ),
        input.cursor ? lt(changes.id, Number(input.cursor)) : undefined,
      ),
    )
    .orderBy(desc(changes.id))
    .limit(input.limit + 1);
  const entries = rows.map(
    ({ id, action, text, origin, engine, authorName, createdAt, languageId }): HistoryEntry => {
      const subject = languageId === null ? 'key' : languageId === language.id ? 'text' : 'source';
      return { id, subject, action, text, origin, engine, authorName, createdAt };
    },
  );
  return toPage(entries, input.limit, ({ id }) => id);
}

/** Writes an earlier or a rejected text again, as a new change. */
export function restoreText(context: Context, input: z.infer<typeof restoreTextInput>): Promise<SaveOutcome> {
  return withTranslation(context, input, 'translation.write', async (opened) => {
    const [change] = await opened.workset.store.db
      .select()
      .from(changes)
      .where(
        and(
          eq(changes.id, input.changeId),
          eq(changes.keyId, opened.key.id),
          eq(changes.languageId, opened.language.id),
          inArray(changes.action, [...WRITES, 'rejected']),
        ),
      );
    if (!change) throw new AppError('not_found', 'The history of this translation has no such text.');
    return saveText(opened, { text: change.text, version: input.version, action: 'restored' });
  });
}
