import { type GlossaryTerm, termIdentity, translationFor } from '@localens/engine/glossary';
import { localeField } from '@localens/engine/strings/protocol';
import { and, count, eq, ilike, like, not, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { containing } from '#db/conditions.ts';
import { termRechecks, terms } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { flagField, type Page, pageSizeField, projectRef, searchField, toPage } from '../fields.ts';
import { loadLanguages, requireSourceLanguage } from '../store/findLanguage.ts';
import { loadCachedGlossary } from './loadCachedGlossary.ts';
import { findTerm, type StoredTerm, type TermView, toView } from './terms.ts';
import { statusField, type termRef } from './termSchemas.ts';

const cursorSchema = z.tuple([z.int32(), z.string().refine((text) => !/[\0\p{Cs}]/u.test(text))]);
const cursorField = z
  .string()
  .max(4000)
  .transform((text, context) => {
    try {
      return cursorSchema.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
    } catch {
      context.addIssue('Pass the nextCursor of the page before.');
      return z.NEVER;
    }
  });

export const termFilter = projectRef.extend({
  search: searchField.optional().describe('Text to find in the term, its definition or its translations.'),
  analysis: z.uuid().optional().describe('Only the terms that this analysis was the first to propose.'),
  language: localeField.optional().describe('The language that `varied` and `untranslated` are about.'),
  varied: flagField.optional().describe('Only terms that existing translations render in several ways.'),
  untranslated: flagField.optional().describe('Only terms that still need an approved translation.'),
});
export const termsInStatus = termFilter.extend({ status: statusField.default('approved') });
export const listTermsInput = termsInStatus.extend({
  cursor: cursorField.nullish(),
  limit: pageSizeField(100),
});
export const enforcedTermsInput = projectRef.extend({ language: localeField });

const textsAt = (path: string): SQL => sql`jsonb_path_query(${terms.translations}, ${path}::jsonpath)`;

function isFound(search: string): SQL | undefined {
  const pattern = containing(search);
  return or(
    like(terms.identity, containing(termIdentity(search))),
    ilike(terms.term, pattern),
    ilike(terms.definition, pattern),
    sql`exists (select from ${textsAt('$.*.*[*]')} as text where text #>> '{}' ilike ${pattern})`,
  );
}

/** As in `translationFor`, `pt-BR` falls back to `pt`. */
function isTranslated(language: string | undefined): SQL {
  if (!language) return sql`exists (select from ${textsAt('$.*.approved ? (@ != null)')})`;
  const approvedIn = (code: string): SQL => sql`${terms.translations} -> ${code}::text ->> 'approved'`;
  return sql`coalesce(${approvedIn(language)}, ${approvedIn(language.replace(/[-_].*/, ''))}) is not null`;
}

function conditionOf(projectId: string, filter: z.infer<typeof termFilter>): SQL | undefined {
  const { search, analysis, language } = filter;
  const isVaried = language ? sql`${terms.variedIn} ? ${language}` : sql`${terms.variedIn} <> '[]'`;
  return and(
    eq(terms.projectId, projectId),
    search ? isFound(search) : undefined,
    analysis ? eq(terms.analysisId, analysis) : undefined,
    filter.varied ? isVaried : undefined,
    filter.untranslated ? and(not(terms.doNotTranslate), sql`not (${isTranslated(language)})`) : undefined,
  );
}

/** Candidates come the best first, and the others by name. */
export async function listTerms(
  context: Context,
  input: z.infer<typeof listTermsInput>,
): Promise<Page<TermView>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const { status, cursor, limit } = input;
  const isQueue = status === 'candidate';
  const rank = isQueue ? sql`-${terms.priority}` : sql`0::int`;
  const rows = await context.db
    .select()
    .from(terms)
    .where(
      and(
        conditionOf(project.id, input),
        eq(terms.status, status),
        cursor ? sql`(${rank}, ${terms.identity}) > (${cursor[0]}, ${cursor[1]})` : undefined,
      ),
    )
    .orderBy(rank, terms.identity)
    .limit(limit + 1);
  const { items, nextCursor } = toPage(rows, limit, ({ priority, identity }) =>
    Buffer.from(JSON.stringify([isQueue ? -priority : 0, identity])).toString('base64url'),
  );
  return { items: items.map(toView), nextCursor };
}

export async function getTerm(context: Context, input: z.infer<typeof termRef>): Promise<TermView> {
  const { project } = await authorizeProject(context, input, 'project.read');
  return toView(await findTerm({ db: context.db, project }, input.termId));
}

/** All that match, with just enough to select them and to decide. */
export async function listMatchingTerms(
  context: Context,
  input: z.infer<typeof termsInStatus>,
): Promise<Pick<StoredTerm, 'id' | 'version' | 'term' | 'doNotTranslate' | 'analysisId'>[]> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const { id, version, term, doNotTranslate, analysisId } = terms;
  return context.db
    .select({ id, version, term, doNotTranslate, analysisId })
    .from(terms)
    .where(and(conditionOf(project.id, input), eq(terms.status, input.status)))
    .orderBy(terms.identity);
}

export async function countTerms(
  context: Context,
  input: z.infer<typeof termFilter>,
): Promise<Record<StoredTerm['status'], number> & { isRechecking: boolean }> {
  const { db } = context;
  const { project } = await authorizeProject(context, input, 'project.read');
  const groups = await db
    .select({ status: terms.status, size: count() })
    .from(terms)
    .where(conditionOf(project.id, input))
    .groupBy(terms.status);
  return {
    candidate: 0,
    approved: 0,
    rejected: 0,
    ...Object.fromEntries(groups.map(({ status, size }) => [status, size])),
    isRechecking: (await db.$count(termRechecks, eq(termRechecks.projectId, project.id))) > 0,
  };
}

/** The approved terms with one language's translations, by which a browser judges as the server will. */
export async function listEnforcedTerms(
  context: Context,
  input: z.infer<typeof enforcedTermsInput>,
): Promise<GlossaryTerm[]> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const source = requireSourceLanguage(await loadLanguages(context.db, project.id));
  const glossary = await loadCachedGlossary(context.db, project, source.code);
  return (glossary?.terms ?? []).map((term) => {
    const translation = translationFor(term, input.language);
    return { ...term, translations: translation ? { [input.language]: translation } : {} };
  });
}
