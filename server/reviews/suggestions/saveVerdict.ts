import { and, eq, ne, or, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { translations, verdicts } from '#db/schema/index.ts';
import type { Key, Language } from '../../store/rows.ts';
import type { Review } from '../reviewer/types.ts';

/**
 * Says whether it made a suggestion. An earlier one is replaced and never changed, so that whoever accepts by an id
 * gets the text that they saw.
 */
export async function saveVerdict(
  transaction: Database,
  { key, language, text }: { key: Key; language: Language; text: string },
  { qualityScore, issues, polishedText, polishedScore }: Review,
): Promise<boolean> {
  const presentText = transaction
    .select({ text: translations.text })
    .from(translations)
    .where(and(eq(translations.keyId, key.id), eq(translations.languageId, language.id)));
  await transaction
    .delete(verdicts)
    .where(
      and(
        eq(verdicts.keyId, key.id),
        eq(verdicts.languageId, language.id),
        ne(verdicts.status, 'rejected'),
        or(ne(verdicts.status, 'accepted'), sql`${verdicts.polishedText} is distinct from ${presentText}`),
      ),
    );

  const hasPolish = polishedScore !== null;
  const [saved] = await transaction
    .insert(verdicts)
    .values({
      projectId: key.projectId,
      keyId: key.id,
      languageId: language.id,
      source: key.source,
      text,
      score: qualityScore,
      issues,
      polishedText: hasPolish ? polishedText : null,
      polishedScore,
      status: hasPolish || issues.length > 0 ? 'open' : 'clean',
    })
    // Someone decided on this very text while the model was reading it.
    .onConflictDoNothing()
    .returning({ status: verdicts.status });
  return saved?.status === 'open';
}
