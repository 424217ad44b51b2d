import { symmetricEncrypt } from 'better-auth/crypto';
import { and, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '#db/onlyRow.ts';
import { analyses, contextSources, sourceKind, sourcePages, sourceSchedule } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { changesBetween, secretChange } from '../audit/changesBetween.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { branchField, lineField, projectRef } from '../fields.ts';
import { authorOf } from '../store/withStore.ts';
import { withAnalysisSlots } from './analysisSlots.ts';
import { findSource, noSuchSource, type Source, type SourceRef, sourceRef } from './findSource.ts';
import { describeSource, type SourceSummary } from './listSources.ts';
import { nextRunOf, queueAnalysis } from './schedule.ts';
import { sourceUrl } from './sourceUrl.ts';
import { analysisUnderWay } from './startAnalysis.ts';

const MAX_SOURCES = 20;
const MAX_PAGES = 2000;

const folderField = lineField(500)
  .transform((path) => path.split(/[\\/]/).filter((part) => part && part !== '.'))
  .refine((parts) => !parts.includes('..'), 'Name a folder inside the repository, without "..".')
  .transform((parts) => parts.join('/') || null);

const sourceSettings = z.object({
  url: lineField(600),
  schedule: z.enum(sourceSchedule.enumValues).optional(),
  maxPages: z.int().min(1).max(MAX_PAGES).optional().describe('For a website. 100 unless given.'),
  screenshots: z.boolean().optional().describe('For a website. On unless given.'),
  branch: branchField.nullish().describe('For a repository. Its default branch unless given.'),
  folder: folderField.nullish().describe('For a repository.'),
  token: lineField(2000).nullish().describe('For a private repository. It is never sent back.'),
});

export const newSource = sourceSettings.extend({
  kind: z.enum(sourceKind.enumValues),
  start: z.boolean().default(true).describe('Whether to analyze it at once.'),
});
export const addSourceInput = projectRef.extend(newSource.shape);
/** What is left out stays as it is. */
export const updateSourceInput = sourceRef.extend(sourceSettings.partial().shape);

type Settings = Partial<z.infer<typeof sourceSettings>>;

/** Only those that mean something for this kind of source. */
async function columnsOf(
  { secret }: Context,
  kind: z.infer<typeof newSource>['kind'],
  { schedule, maxPages, screenshots, branch, folder, token }: Settings,
): Promise<Settings> {
  if (kind === 'website') return { schedule, maxPages, screenshots };
  return { schedule, branch, folder, token: token && (await symmetricEncrypt({ key: secret, data: token })) };
}

/** For the audit log. Without the address's query, which may be a secret. */
function auditedSettingsOf(source: Source): Settings & { url: string } {
  const { kind, url, schedule, maxPages, screenshots, branch, folder } = source;
  const own = kind === 'website' ? { maxPages, screenshots } : { branch, folder };
  return { url: url.replace(/[?#].*/, ''), schedule, ...own };
}

export async function addSource(
  context: Context,
  input: z.infer<typeof addSourceInput>,
): Promise<SourceSummary> {
  const { project } = await authorizeProject(context, input, 'analysis.run');
  const { kind, schedule = 'never' } = input;
  const url = sourceUrl(kind, input.url, context.config.allowedHosts);
  const columns = await columnsOf(context, kind, input);

  return withAnalysisSlots(context, project.organizationId, async (transaction) => {
    if ((await transaction.$count(contextSources, eq(contextSources.projectId, project.id))) >= MAX_SOURCES) {
      throw new AppError('too_many_sources', `A project can have ${MAX_SOURCES} sources. Remove one first.`);
    }
    const source = await transaction
      .insert(contextSources)
      .values({ ...columns, projectId: project.id, kind, url, nextRunAt: nextRunOf(schedule) })
      .returning()
      .then(onlyRow);
    await recordAudit(transaction, context.actor, inProject(project), {
      action: 'source.added',
      url: auditedSettingsOf(source).url,
    });
    if (input.start) await queueAnalysis(transaction, source, authorOf(context).authorName);
    return describeSource(transaction, source);
  });
}

export async function updateSource(
  context: Context,
  input: z.infer<typeof updateSourceInput>,
): Promise<void> {
  const { source: found, organizationId } = await findSource(context, input);
  const columns = await columnsOf(context, found.kind, input);

  await withAnalysisSlots(context, organizationId, async (transaction) => {
    const isThis = eq(contextSources.id, found.id);
    const [source] = await transaction.select().from(contextSources).where(isThis);
    if (!source) throw noSuchSource();
    const { schedule = source.schedule, folder = source.folder } = columns;
    const url = input.url ? sourceUrl(source.kind, input.url, context.config.allowedHosts) : source.url;

    if (url !== source.url || folder !== source.folder) {
      const isOpen = and(eq(analyses.sourceId, source.id), isNull(analyses.finishedAt));
      if ((await transaction.$count(analyses, isOpen)) > 0) throw analysisUnderWay();
      await transaction.delete(sourcePages).where(eq(sourcePages.sourceId, source.id));
    }
    // Or whoever may edit the address could have the token sent to a server of their own.
    if (new URL(url).origin !== new URL(source.url).origin) columns.token ??= null;
    const nextRunAt = schedule === source.schedule ? source.nextRunAt : nextRunOf(schedule);
    const [updated = source] = await transaction
      .update(contextSources)
      .set({ ...columns, url, nextRunAt })
      .where(isThis)
      .returning();
    const changes = changesBetween(auditedSettingsOf(source), auditedSettingsOf(updated));
    if (updated.token !== source.token)
      changes.push(...secretChange('token', { had: !!source.token, has: !!updated.token }));
    await recordAudit(
      transaction,
      context.actor,
      { organizationId, projectId: source.projectId },
      { action: 'source.updated', url: auditedSettingsOf(updated).url, changes },
    );
  });
}

/** Its analyses go with it, and a running one stops. Terms, screenshots and reports stay. */
export async function removeSource(context: Context, input: SourceRef): Promise<void> {
  const { source, organizationId } = await findSource(context, input);
  await withAnalysisSlots(context, organizationId, async (transaction) => {
    await transaction.delete(contextSources).where(eq(contextSources.id, source.id));
    await recordAudit(
      transaction,
      context.actor,
      { organizationId, projectId: source.projectId },
      { action: 'source.removed', url: auditedSettingsOf(source).url },
    );
  });
}
