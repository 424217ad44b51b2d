import { termIdentity } from '@localens/engine/glossary';
import { glossaryTermSchema } from '@localens/engine/glossary/files';
import type { Candidate, TermEvidence } from '@localens/engine/terms';
import { and, eq, ne } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { isAmong } from '#db/conditions.ts';
import { terms } from '#db/schema/index.ts';
import { parseStorableJson } from '#db/storable.ts';
import { writeRows } from '#db/writeRows.ts';
import { loadLanguages } from '../store/findLanguage.ts';
import { lockProject } from '../store/lockProject.ts';
import { createTermLookup } from './createTermLookup.ts';
import { glossaryLanguagesOf } from './glossaryLanguagesOf.ts';
import { MAX_TERMS } from './limits.ts';
import { mergeEvidence } from './mergeEvidence.ts';
import type { StoredTerm } from './terms.ts';

interface Proposal {
  projectId: string;
  analysisId: string;
  candidates: readonly Candidate[];
  /** Names the site or repository, whose earlier evidence this replaces. Else it is read from the evidence. */
  origin?: string;
}

async function sourceLocaleOf(db: Database, projectId: string): Promise<string> {
  return glossaryLanguagesOf(await loadLanguages(db, projectId)).sourceLocale;
}

/** Tells whether someone has approved or rejected a term, in any casing or inflection. */
export async function loadKnownTerms(db: Database, projectId: string): Promise<(term: string) => boolean> {
  const decided = await db
    .select({ term: terms.term })
    .from(terms)
    .where(and(eq(terms.projectId, projectId), ne(terms.status, 'candidate')));
  const lookUp = createTermLookup(decided, await sourceLocaleOf(db, projectId));
  return (term) => lookUp(term) !== undefined;
}

/** Adds the new candidates while there is room. Of the known ones, it refreshes only the evidence. */
export function proposeTerms(db: Database, proposal: Proposal): Promise<{ added: number; known: number }> {
  const { projectId, analysisId } = proposal;
  const candidates = proposal.candidates.flatMap(toStorable).toSorted((a, b) => b.score - a.score);
  const origin = proposal.origin ?? URL.parse(candidates[0]?.sources[0] ?? '')?.origin ?? 'repository';

  return db.transaction(async (transaction) => {
    await lockProject(transaction, projectId);
    const stored = await transaction
      .select({ id: terms.id, term: terms.term })
      .from(terms)
      .where(eq(terms.projectId, projectId));
    const lookUp = createTermLookup(stored, await sourceLocaleOf(transaction, projectId));

    const known = new Map<number, Candidate>();
    const fresh = new Map<string, Candidate>();
    for (const candidate of candidates) {
      const id = lookUp(candidate.term)?.id;
      const identity = termIdentity(candidate.term);
      if (id !== undefined) known.set(id, known.get(id) ?? candidate);
      else if (!fresh.has(identity) && stored.length + fresh.size < MAX_TERMS) fresh.set(identity, candidate);
    }

    const added = Array.from(fresh, ([identity, candidate]) => ({
      projectId,
      analysisId,
      identity,
      status: 'candidate' as const,
      term: candidate.term,
      definition: candidate.definition ?? '',
      isDrafted: Boolean(candidate.definition),
      doNotTranslate: candidate.doNotTranslate,
      caseSensitive: candidate.caseSensitive,
      ...sighted({}, origin, candidate),
    }));
    await writeRows(transaction, terms, added);

    const rows = await transaction
      .select()
      .from(terms)
      .where(isAmong(terms.id, [...known.keys()]));
    const refreshed = rows.flatMap((row) => {
      const candidate = known.get(row.id);
      if (!candidate) return [];
      const isUntouched = row.status === 'candidate' && row.version === 0 && row.definition === '';
      const draft = isUntouched &&
        candidate.definition && { definition: candidate.definition, isDrafted: true };
      return { ...row, ...sighted(row.sightings, origin, candidate), ...draft };
    });
    await writeRows(transaction, terms, refreshed, ['id']);
    return { added: added.length, known: known.size };
  });
}

function sighted(
  earlier: StoredTerm['sightings'],
  origin: string,
  { kind, frequency, examples, sources, sourceCount, suggestions, score }: Candidate,
): Pick<StoredTerm, 'sightings' | 'variedIn' | 'priority'> {
  const evidence: TermEvidence = { kind, frequency, examples, sources, sourceCount, suggestions };
  const sightings = { ...earlier, [origin]: evidence };
  const ways = Object.entries(mergeEvidence(sightings)?.suggestions ?? {});
  return {
    sightings,
    variedIn: ways.filter(([, { length }]) => length > 1).map(([locale]) => locale),
    priority: Math.round(score * 1000),
  };
}

/** Pages hold characters that Postgres refuses, and a model may answer with more than a term can hold. */
function toStorable(given: Candidate): Candidate[] {
  const candidate = parseStorableJson(JSON.stringify(given)) as Candidate;
  const term = glossaryTermSchema.shape.term.safeParse(candidate.term).data;
  const definition = glossaryTermSchema.shape.definition.safeParse(candidate.definition).data;
  return term ? [{ ...candidate, term, definition }] : [];
}
