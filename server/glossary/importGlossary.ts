import { isDeepStrictEqual } from 'node:util';
import { type GlossaryTerm, MAX_GLOSSARY_BYTES, termIdentity } from '@localens/engine/glossary';
import { type GlossaryProblem, readGlossaryFile } from '@localens/engine/glossary/files';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { terms } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { watchStoredTerms } from '../alerts/watchTerms.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { lineField, parseInput, type ProjectRef } from '../fields.ts';
import { loadLanguages } from '../store/findLanguage.ts';
import { authorOf, type Store, withStore } from '../store/withStore.ts';
import { enforceChange } from './enforceChange.ts';
import { glossaryLanguagesOf } from './glossaryLanguagesOf.ts';
import { mergeImported } from './mergeImported.ts';
import { requireRoom, type StoredTerm } from './terms.ts';

/** Base64 takes four bytes for three, and the settings need some room. */
export const MAX_GLOSSARY_BODY_BYTES = MAX_GLOSSARY_BYTES * 1.5;
const TERMS_NAMED = 30;

export const glossaryUpload = z.object({
  name: lineField(1000),
  content: z.base64().describe('The bytes of a CSV or TBX file, in Base64.'),
  status: z
    .enum(['approved', 'candidate'])
    .default('approved')
    .describe('With `candidate`, nothing that is enforced changes.'),
  existing: z
    .enum(['keep', 'replace'])
    .default('keep')
    .describe('What becomes of a definition or translation that differs from the file.'),
});
type Upload = z.infer<typeof glossaryUpload>;
/** The body is read once the caller is known to be allowed. */
type ImportInput = ProjectRef & { readUpload(): Promise<unknown> };

const group = z.object({ count: z.int(), terms: z.array(z.string()).describe('The first of them.') });
export const glossaryImportResult = z.object({
  added: group,
  changed: group,
  kept: group.describe('They differ from the file, and keep their own definition or translation.'),
  rejected: group.describe('They were rejected, and stay so.'),
  unchanged: group,
  locales: z.array(z.string()),
  problems: z.array(z.object({ code: z.string(), message: z.string(), line: z.int().optional() })),
});
type Outcome = 'added' | 'changed' | 'kept' | 'rejected' | 'unchanged';
type ImportResult = Omit<z.infer<typeof glossaryImportResult>, 'problems'> & { problems: GlossaryProblem[] };

interface Plan {
  result: ImportResult;
  added: GlossaryTerm[];
  changed: StoredTerm[];
}

function fieldsOf({
  term,
  definition,
  doNotTranslate,
  caseSensitive,
  translations,
}: GlossaryTerm): GlossaryTerm {
  return { term, definition, doNotTranslate, caseSensitive, translations };
}

/** What only an analysis said of a term gives way to the file. */
function withoutGuesses(stored: StoredTerm): GlossaryTerm {
  const isGuess = stored.status === 'candidate' && stored.version === 0 && stored.analysisId !== null;
  return {
    ...fieldsOf(stored),
    ...(isGuess && { doNotTranslate: false, caseSensitive: false, definition: '' }),
  };
}

async function planImport(
  { db, project, languages }: Pick<Store, 'db' | 'project' | 'languages'>,
  upload: Upload,
): Promise<Plan> {
  const file = { name: upload.name, bytes: Buffer.from(upload.content, 'base64') };
  const { terms: given, problems } = readGlossaryFile(file, glossaryLanguagesOf(languages));
  const rows = await db.select().from(terms).where(eq(terms.projectId, project.id));
  const byIdentity = new Map(rows.map((row) => [row.identity, row]));
  const names: Record<Outcome, string[]> = { added: [], changed: [], kept: [], rejected: [], unchanged: [] };
  const added: GlossaryTerm[] = [];
  const changed: StoredTerm[] = [];

  function place(term: GlossaryTerm): Outcome[] {
    const stored = byIdentity.get(termIdentity(term.term));
    if (!stored) {
      added.push(term);
      return ['added'];
    }
    if (stored.status === 'rejected') return ['rejected'];
    const own = withoutGuesses(stored);
    const replaced = { ...mergeImported(term, own), term: stored.term };
    const isLocked = stored.status === 'approved' && upload.status === 'candidate';
    const merged = isLocked ? own : upload.existing === 'replace' ? replaced : mergeImported(own, term);
    const kept = isDeepStrictEqual(textsOf(merged), textsOf(replaced)) ? [] : (['kept'] as const);
    const fields = { ...merged, definition: merged.definition || stored.definition };
    if (isLocked || (stored.status === upload.status && isDeepStrictEqual(fields, fieldsOf(stored))))
      return kept.length > 0 ? [...kept] : ['unchanged'];
    const isDrafted = stored.isDrafted && fields.definition === stored.definition;
    changed.push({
      ...stored,
      ...fields,
      isDrafted,
      status: upload.status,
      version: stored.version + 1,
      updatedAt: new Date(),
    });
    return ['changed', ...kept];
  }
  for (const term of given) for (const outcome of place(term)) names[outcome].push(term.term);
  await requireRoom({ db, project }, added.length);

  const groupOf = (outcome: Outcome): z.infer<typeof group> => ({
    count: names[outcome].length,
    terms: names[outcome].slice(0, TERMS_NAMED),
  });
  const result = {
    added: groupOf('added'),
    changed: groupOf('changed'),
    kept: groupOf('kept'),
    rejected: groupOf('rejected'),
    unchanged: groupOf('unchanged'),
    locales: [...new Set(given.flatMap(({ translations }) => Object.keys(translations)))],
    problems,
  };
  return { result, added, changed };
}

function textsOf({ definition, translations }: GlossaryTerm): unknown {
  const approved = Object.entries(translations).map(([locale, it]) => [locale, it.approved]);
  return { definition, approved: Object.fromEntries(approved) };
}

export async function previewGlossaryImport(context: Context, input: ImportInput): Promise<ImportResult> {
  const { db } = context;
  const { project } = await authorizeProject(context, input, 'glossary.manage');
  const upload = parseInput(glossaryUpload, await input.readUpload());
  return (await planImport({ db, project, languages: await loadLanguages(db, project.id) }, upload)).result;
}

export async function importGlossary(context: Context, input: ImportInput): Promise<ImportResult> {
  const { project } = await authorizeProject(context, input, 'glossary.manage');
  const upload = parseInput(glossaryUpload, await input.readUpload());
  const { status } = upload;

  return withStore(context, { projectId: project.id, author: authorOf(context) }, async (store) => {
    const { result, added, changed } = await planImport(store, upload);
    if (
      added.length + changed.length + result.kept.count + result.rejected.count + result.unchanged.count ===
      0
    )
      throw new AppError('invalid_input', result.problems.at(-1)?.message ?? 'The file has no terms.');
    const shared = { projectId: project.id, status, addedBy: store.author.authorName };
    await writeRows(
      store.db,
      terms,
      added.map((term) => ({ ...fieldsOf(term), ...shared, identity: termIdentity(term.term) })),
    );
    await writeRows(store.db, terms, changed, ['id']);
    if (status === 'approved')
      await enforceChange(
        store,
        [...added, ...changed].map(({ term }) => term),
      );
    await watchStoredTerms(store);
    await recordAudit(store.db, context.actor, inProject(project), {
      action: 'content.glossary_imported',
      name: upload.name,
      added: added.length,
      changed: changed.length,
    });
    return result;
  });
}
