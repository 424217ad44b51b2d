import { and, count, eq } from 'drizzle-orm';
import { keys, translations, verdicts } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import type { ProjectRef } from '../fields.ts';
import { findModels } from '../models/findModels.ts';
import { loadLanguages } from '../store/findLanguage.ts';
import { ofSameTranslation, standsAs } from './suggestions/listSuggestions.ts';

interface ReviewSetup {
  hasModel: boolean;
  sourceLanguage: string | null;
  /** The target languages, with their open suggestions. */
  languages: { code: string; open: number }[];
}

export async function getReviewSetup(context: Context, ref: ProjectRef): Promise<ReviewSetup> {
  const { project } = await authorizeProject(context, ref, 'project.read');
  const [models, languages, counts] = await Promise.all([
    findModels(context, project.organizationId),
    loadLanguages(context.db, project.id),
    context.db
      .select({ languageId: verdicts.languageId, open: count() })
      .from(verdicts)
      .innerJoin(keys, eq(keys.id, verdicts.keyId))
      .innerJoin(translations, ofSameTranslation)
      .where(and(eq(verdicts.projectId, project.id), standsAs('open')))
      .groupBy(verdicts.languageId),
  ]);
  return {
    hasModel: models !== undefined,
    sourceLanguage: languages.find(({ isSource }) => isSource)?.code ?? null,
    languages: languages
      .filter(({ isSource }) => !isSource)
      .map(({ id, code }) => ({ code, open: counts.find(({ languageId }) => languageId === id)?.open ?? 0 })),
  };
}
