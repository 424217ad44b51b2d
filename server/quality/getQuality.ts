import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { users } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { lineField, projectRef } from '../fields.ts';
import { type Counts, sumCounts } from '../store/counts.ts';
import { loadLanguages, requireLanguage } from '../store/findLanguage.ts';
import type { Language } from '../store/rows.ts';
import { loadTallies } from '../store/updateTallies.ts';
import { figuresOf, qualityFigures } from './figures.ts';

export const qualityScope = projectRef.extend({
  language: lineField(100).optional().describe('Only this language. By default, all but the source.'),
});
export const getQualityInput = qualityScope.extend({
  threshold: z.coerce
    .number<number>()
    .min(0)
    .max(100)
    .optional()
    .describe('The lowest score that passes. By default, 0.'),
});

const translatorQuality = qualityFigures.extend({
  id: z.string().describe("A person's id, or push, import or machine."),
  name: z.string().nullable().describe("A person's name."),
});

export const quality = qualityFigures.extend({
  passed: z.boolean().describe('No translation has an error, and no language is below the threshold.'),
  isRechecking: z.boolean().describe('The settings changed, and some findings are still by the old ones.'),
  languages: z.array(qualityFigures.extend({ code: z.string(), total: z.int(), outdated: z.int() })),
  translators: z.array(translatorQuality),
  issues: z
    .array(
      z.object({
        rule: z.string(),
        count: z.int(),
        languages: z.array(z.object({ code: z.string(), count: z.int() })),
      }),
    )
    .describe('The most frequent first.'),
});

const mostFirst = (a: { count: number }, b: { count: number }): number => b.count - a.count;

export async function loadTargets(db: Database, projectId: string, only?: string): Promise<Language[]> {
  const languages = await loadLanguages(db, projectId);
  return only ? [requireLanguage(languages, only)] : languages.filter(({ isSource }) => !isSource);
}

export async function getQuality(
  context: Context,
  input: z.infer<typeof getQualityInput>,
): Promise<z.infer<typeof quality>> {
  const { db } = context;
  const { project } = await authorizeProject(context, input, 'project.read');
  const targets = await loadTargets(db, project.id, input.language);
  const tallies = await loadTallies(
    db,
    targets.map(({ id }) => id),
  );
  const counts = sumCounts(tallies.values());
  const languages = targets.map(({ id, code }) => {
    const own = tallies.get(id) ?? {};
    return { code, total: own.total ?? 0, outdated: own.outdated ?? 0, ...figuresOf(own) };
  });
  return {
    ...figuresOf(counts),
    passed: languages.every(({ errors, score }) => errors === 0 && (score ?? 100) >= (input.threshold ?? 0)),
    isRechecking: project.recheckedUpTo !== null,
    languages,
    translators: await listTranslators(db, counts),
    issues: Object.entries(counts)
      .filter(([name]) => name.startsWith('rule:'))
      .map(([name, count]) => ({
        rule: name.slice('rule:'.length),
        count,
        languages: targets
          .map(({ id, code }) => ({ code, count: tallies.get(id)?.[name] ?? 0 }))
          .filter((language) => language.count > 0)
          .toSorted(mostFirst),
      }))
      .toSorted(mostFirst),
  };
}

async function listTranslators(db: Database, counts: Counts): Promise<z.infer<typeof translatorQuality>[]> {
  const credits = [...new Set(Object.keys(counts).flatMap((name) => /^by:(.+):/.exec(name)?.[1] ?? []))];
  const userIds = credits.filter((credit) => z.uuid().safeParse(credit).success);
  const people = await db
    .select({ id: users.id, name: users.name })
    .from(users)
    .where(isAmong(users.id, userIds));
  return credits
    .map((id) => ({
      id,
      name: people.find((person) => person.id === id)?.name ?? null,
      ...figuresOf(counts, id),
    }))
    .toSorted((a, b) => b.translated - a.translated);
}
