import type { QaInput } from '@localens/engine/qa';
import type { KeyUsage, TranslationState } from '@localens/engine/strings';
import { and, eq } from 'drizzle-orm';
import { isAmong } from '#db/conditions.ts';
import { conflicts, translations, users } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { findRepositoryUrl } from '../projects/findRepositoryUrl.ts';
import { lineUrl } from '../repositories/repositoryLinks.ts';
import { loadAlternatives } from './loadAlternatives.ts';
import { selectRow, type TranslationRow } from './selectRows.ts';
import { type Located, locateTranslation, type TranslationRef } from './translationRef.ts';

interface TranslationDetail {
  row: TranslationRow;
  usages: (KeyUsage & { url: string | null })[];
  /** The key in the other target languages that have it. */
  others: { language: string; text: string; state: TranslationState; isOutdated: boolean }[];
  alternatives: QaInput['alternatives'];
  conflicts: Pick<typeof conflicts.$inferSelect, 'id' | 'text' | 'origin' | 'authorName' | 'createdAt'>[];
  approvers: { id: string; name: string }[];
}

export async function getTranslation(context: Context, input: TranslationRef): Promise<TranslationDetail> {
  const located = await locateTranslation(context, input);
  const { db, key, language } = located;
  const { id, text, origin, authorName, createdAt } = conflicts;
  const [row, usages, others, alternatives, rivals] = await Promise.all([
    selectRow(db, language, key.id),
    linkUsages(located),
    loadOthers(located),
    loadAlternatives(located),
    db
      .select({ id, text, origin, authorName, createdAt })
      .from(conflicts)
      .where(and(eq(conflicts.keyId, key.id), eq(conflicts.languageId, language.id)))
      .orderBy(id),
  ]);
  const approvers = await db
    .select({ id: users.id, name: users.name })
    .from(users)
    .where(isAmong(users.id, row.approverIds));
  return { row, usages, others, alternatives, conflicts: rivals, approvers };
}

async function linkUsages({ db, project, key }: Located): Promise<TranslationDetail['usages']> {
  const { usages = [] } = key.context;
  if (usages.length === 0) return [];
  const checkout = {
    repositoryUrl: await findRepositoryUrl(db, project),
    commit: project.defaultBranch ?? 'HEAD',
    directory: null,
  };
  return usages.map((usage) => ({ ...usage, url: lineUrl(checkout, usage.file, usage.line) }));
}

async function loadOthers({ db, key, language, languages }: Located): Promise<TranslationDetail['others']> {
  const rows = await db.select().from(translations).where(eq(translations.keyId, key.id));
  return languages.flatMap(({ id, code, isSource }) => {
    const row = isSource || id === language.id ? undefined : rows.find(({ languageId }) => languageId === id);
    return row?.text
      ? { language: code, text: row.text, state: row.state, isOutdated: row.outdatedFrom !== null }
      : [];
  });
}
