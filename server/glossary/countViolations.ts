import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import type { ProjectRef } from '../fields.ts';
import { loadLanguages } from '../store/findLanguage.ts';
import { loadTallies } from '../store/updateTallies.ts';

/** The languages that have translations with a `glossary-term` finding, the one with the most first. */
export async function countViolations(
  context: Context,
  input: ProjectRef,
): Promise<{ code: string; count: number }[]> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const languages = await loadLanguages(context.db, project.id);
  const tallies = await loadTallies(
    context.db,
    languages.map(({ id }) => id),
  );
  return languages
    .map(({ id, code }) => ({ code, count: tallies.get(id)?.['rule:glossary-term'] ?? 0 }))
    .filter(({ count }) => count > 0)
    .toSorted((a, b) => b.count - a.count);
}
