import { ISSUE_TYPES, reviewIssueSchema } from '@localens/engine/review';
import { displayNameOf } from '@localens/engine/strings';
import { and, count, eq, isNull, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isAmong } from '#db/conditions.ts';
import { keys, translations, verdicts } from '#db/schema/index.ts';
import type { Context } from '../../access/actor.ts';
import { authorizeProject } from '../../access/authorize.ts';
import { type Page, pageSizeField, serialField, toPage } from '../../fields.ts';
import { loadTargets, qualityScope } from '../../quality/getQuality.ts';

const statusField = z.enum(['open', 'accepted', 'rejected']);

const suggestionFilter = qualityScope.extend({
  status: statusField.default('open'),
  issueType: z.enum(ISSUE_TYPES).optional(),
  keyId: serialField.optional(),
});
type SuggestionFilter = z.infer<typeof suggestionFilter>;

export const listSuggestionsInput = suggestionFilter.extend({
  cursor: z
    .string()
    .regex(/^\d{1,3}-\d{1,15}$/, 'Pass the nextCursor of the page before.')
    .nullish(),
  limit: pageSizeField(50),
});

export const suggestion = z.object({
  id: z.int(),
  keyId: z.int(),
  key: z.string(),
  language: z.string(),
  source: z.string(),
  text: z.string().describe('The translation that was reviewed.'),
  score: z.int(),
  issues: z.array(reviewIssueSchema),
  polishedText: z
    .string()
    .nullable()
    .describe('Null if no polish was kept. Then there is nothing to accept.'),
  polishedScore: z.int().nullable(),
  isApproved: z.boolean().describe('Accepting makes an approved translation a draft again.'),
  decidedBy: z.string().nullable(),
  decidedAt: z.date().nullable(),
});
type Suggestion = z.infer<typeof suggestion>;

export const ofSameTranslation = and(
  eq(translations.keyId, verdicts.keyId),
  eq(translations.languageId, verdicts.languageId),
);

/** For a verdict that is joined with its key and translation: no edit has retired it. */
export function standsAs(status: SuggestionFilter['status']): SQL | undefined {
  return and(
    eq(verdicts.status, status),
    isNull(keys.deletedAt),
    eq(keys.source, verdicts.source),
    eq(translations.text, status === 'accepted' ? verdicts.polishedText : verdicts.text),
  );
}

/** The lowest score first. `total` counts all pages. */
export async function listSuggestions(
  context: Context,
  input: z.infer<typeof listSuggestionsInput>,
): Promise<Page<Suggestion> & { total: number }> {
  const { db } = context;
  const { project } = await authorizeProject(context, input, 'project.read');
  const targets = await loadTargets(db, project.id, input.language);
  const codes = new Map(targets.map(({ id, code }) => [id, code]));
  const { status, issueType, keyId, limit } = input;
  const matches = and(
    eq(verdicts.projectId, project.id),
    isAmong(verdicts.languageId, [...codes.keys()]),
    standsAs(status),
    issueType && sql`${verdicts.issues} @> ${JSON.stringify([{ issueType }])}::text::jsonb`,
    keyId === undefined ? undefined : eq(verdicts.keyId, keyId),
  );
  const after = input.cursor?.split('-').map(Number);

  const [rows, [all]] = await Promise.all([
    db
      .select({ verdict: verdicts, key: keys, state: translations.state })
      .from(verdicts)
      .innerJoin(keys, eq(keys.id, verdicts.keyId))
      .innerJoin(translations, ofSameTranslation)
      .where(and(matches, after && sql`(${verdicts.score}, ${verdicts.id}) > (${after[0]}, ${after[1]})`))
      .orderBy(verdicts.score, verdicts.id)
      .limit(limit + 1),
    db
      .select({ total: count() })
      .from(verdicts)
      .innerJoin(keys, eq(keys.id, verdicts.keyId))
      .innerJoin(translations, ofSameTranslation)
      .where(matches),
  ]);
  const items = rows.map(({ verdict, key, state }) =>
    suggestion.parse({
      ...verdict,
      key: displayNameOf(key),
      language: codes.get(verdict.languageId),
      isApproved: state === 'approved',
    }),
  );
  return { ...toPage(items, limit, ({ score, id }) => `${score}-${id}`), total: all?.total ?? 0 };
}
