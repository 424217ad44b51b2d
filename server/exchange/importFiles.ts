import { MAX_IMPORT_BYTES, type ReadFile } from '@localens/engine/exchange';
import { type Context, requireUser } from '../access/actor.ts';
import { authorizeProject, requirePermission } from '../access/authorize.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { recordLanguageNews } from '../audit/recordLanguageNews.ts';
import { AppError } from '../errors.ts';
import { parseInput, type ProjectRef } from '../fields.ts';
import { listNamespaces } from '../keys/listNamespaces.ts';
import { loadLanguages } from '../store/findLanguage.ts';
import { authorOf, previewStore, withStore } from '../store/withStore.ts';
import { importBody, type ImportRequest, type ImportResult } from './importSchema.ts';
import { readUpload, type Upload } from './readUpload.ts';
import { storeImport } from './storeImport.ts';

/** The body is large, so it is read once the caller is known to be allowed. */
type ImportInput = ProjectRef & { readRequest(): Promise<unknown> };

/** Less is read sooner than a thread starts. */
const BYTES_WORTH_A_THREAD = 256 * 1024;

const NOTHING = {
  asOf: 0,
  sourceLanguage: null,
  keysAdded: 0,
  outdated: 0,
  states: { marked: 0, taken: 0, awaitingApprover: 0, blocked: 0 },
  languages: [],
};

/** Does the whole import in memory. A file that cannot be read is described, and left out. */
export function previewImport(context: Context, input: ImportInput): Promise<ImportResult> {
  return importFiles(context, input, { dryRun: true });
}

/** Stores all of the files, or nothing. */
export function applyImport(context: Context, input: ImportInput): Promise<ImportResult> {
  return importFiles(context, input, { dryRun: false });
}

async function importFiles(
  context: Context,
  input: ImportInput,
  { dryRun }: { dryRun: boolean },
): Promise<ImportResult> {
  const { project, role } = await authorizeProject(context, input, 'translation.import');
  const request = parseInput(importBody, await input.readRequest());
  const [languages, namespaces] = await Promise.all([
    loadLanguages(context.db, project.id),
    listNamespaces(context.db, project.id),
  ]);
  const isFirst = namespaces.length === 0;
  const options = { ...request, ...(isFirst && { addKeys: true, addLanguages: true }) };
  if (options.addKeys || options.updateSources) requirePermission(role, 'key.manage');
  if (options.addLanguages) requirePermission(role, 'language.manage');
  if (options.takeStates) requirePermission(role, 'translation.review');
  const reviewerId = options.takeStates ? requireUser(context).id : undefined;

  const { files, sourceLocale } = await readRequestedFiles(context, request, {
    sourceLocale: languages.find(({ isSource }) => isSource)?.code ?? request.sourceLanguage,
    locales: languages.map(({ code }) => code),
    namespaces,
    library: project.dialect?.library,
  });
  if (!dryRun) refuseDoubtfulFiles(files, request);
  const described = files.map(({ records, ...file }) => ({ ...file, keys: records.length }));
  if (!sourceLocale) return { ...NOTHING, files: described };

  const scope = { projectId: project.id, author: authorOf(context, 'import') };
  const given = { ...options, files, sourceLocale, isFirst, reviewerId };
  if (dryRun)
    return {
      ...(await previewStore(context, scope, (store) => storeImport(store, given))),
      files: described,
    };
  const result = await withStore(context, scope, async (store) => {
    const stored = await storeImport(store, given);
    const names = files.map(({ name }) => name);
    await recordLanguageNews(store, context.actor);
    await recordAudit(store.db, context.actor, inProject(project), {
      action: 'content.imported',
      count: names.length,
      files: names.join(', '),
    });
    return stored;
  });
  return { ...result, files: described };
}

function readRequestedFiles(
  context: Context,
  request: ImportRequest,
  target: Upload['target'],
): ReturnType<typeof readUpload> {
  const size = request.files.reduce((sum, { content }) => sum + Buffer.byteLength(content, 'base64'), 0);
  if (size > MAX_IMPORT_BYTES)
    throw new AppError(
      'payload_too_large',
      `One import takes up to ${MAX_IMPORT_BYTES / 2 ** 20} MiB. Split it.`,
    );
  const files = request.files.map(({ content, ...file }) => ({
    ...file,
    bytes: Buffer.from(content, 'base64'),
  }));
  return (size > BYTES_WORTH_A_THREAD ? context.readUploadInThread : readUpload)({ files, target });
}

function refuseDoubtfulFiles(files: readonly ReadFile[], request: ImportRequest): void {
  for (const [at, { name, problem, encoding }] of files.entries()) {
    if (problem)
      throw new AppError(
        'invalid_input',
        `${name}${problem.line ? `, line ${problem.line}` : ''}: ${problem.message}`,
      );
    // A guess counts once someone has seen what it makes of the texts.
    if (encoding && !request.files[at]?.encoding && request.asOf === undefined) {
      throw new AppError(
        'invalid_input',
        `${name}: It is not in Unicode, and may be ${encoding}. Give its "encoding", or save it as UTF-8.`,
      );
    }
  }
}
