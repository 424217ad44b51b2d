import { and, eq, isNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { languages } from '#db/schema/index.ts';

/** The targets come oldest first, so that a new one takes no other's place in the main glossary. */
export async function loadLocales(
  db: Database,
  projectId: string,
): Promise<{ sourceLocale: string; targetLocales: string[] }> {
  const rows = await db
    .select({ code: languages.code, isSource: languages.isSource })
    .from(languages)
    .where(and(eq(languages.projectId, projectId), isNull(languages.removedAt)))
    .orderBy(languages.id);
  const source = rows.find(({ isSource }) => isSource);
  const targets = source ? rows.filter((row) => row !== source) : [];
  return { sourceLocale: source?.code ?? '', targetLocales: targets.map(({ code }) => code) };
}
