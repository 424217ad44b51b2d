import { storedLanguageSchema } from '@localens/engine/strings/protocol';
import { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import type { ProjectRef } from '../fields.ts';
import { loadLanguages } from '../store/findLanguage.ts';
import { loadTallies } from '../store/updateTallies.ts';

const count = z.int().default(0);

export const languageProgress = storedLanguageSchema.extend({
  total: count.describe('The texts that this language needs.'),
  translated: count,
  draft: count,
  reviewed: count,
  approved: count,
  outdated: count,
  errors: count,
  warnings: count,
});
export type LanguageProgress = z.infer<typeof languageProgress>;

/** The source comes first. */
export async function listLanguages(context: Context, input: ProjectRef): Promise<LanguageProgress[]> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const languages = await loadLanguages(context.db, project.id);
  const tallies = await loadTallies(
    context.db,
    languages.map(({ id }) => id),
  );
  return languages.map(({ id, code, isSource }) => {
    const counts = tallies.get(id);
    return languageProgress.parse({
      ...counts,
      errors: counts?.error,
      warnings: counts?.warning,
      code,
      isSource,
    });
  });
}
