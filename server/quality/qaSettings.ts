import type { QaSettings } from '@localens/engine/qa';
import { qaSettingsSchema } from '@localens/engine/qa/schema';
import { and, eq, lte } from 'drizzle-orm';
import { z } from 'zod';
import { keys } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { changesBetween } from '../audit/changesBetween.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { AppError } from '../errors.ts';
import { projectRef, type ProjectRef } from '../fields.ts';
import { loadLanguages } from '../store/findLanguage.ts';
import { loadProjectSpellers } from '../store/projectChecker.ts';
import { authorOf, withStore } from '../store/withStore.ts';
import { mergeSettings } from './mergeSettings.ts';
import { changeJudging } from './recheckProject.ts';

export const updateQaSettingsInput = projectRef.extend({
  settings: qaSettingsSchema,
  /** What the caller started from. With it, only the differences are stored. */
  basedOn: qaSettingsSchema.optional(),
  /** Stores them even where someone else has changed the same setting since. */
  overwrite: z.boolean().optional(),
});

interface QaSettingsStatus {
  settings: QaSettings;
  /** In keys, while the stored texts are being judged again. */
  recheck: { done: number; total: number } | null;
  /** The languages that `spelling` passes over, if it is on. */
  withoutDictionary: string[];
}

export async function getQaSettings(context: Context, input: ProjectRef): Promise<QaSettingsStatus> {
  const { db } = context;
  const { project } = await authorizeProject(context, input, 'project.read');
  const { qaSettings: settings, recheckedUpTo } = project;
  const codes = (await loadLanguages(db, project.id)).map(({ code }) => code);
  const spellers = await loadProjectSpellers(context, settings, codes);
  const isOwn = eq(keys.projectId, project.id);
  return {
    settings,
    recheck:
      recheckedUpTo === null
        ? null
        : {
            done: await db.$count(keys, and(isOwn, lte(keys.id, recheckedUpTo))),
            total: await db.$count(keys, isOwn),
          },
    withoutDictionary: spellers ? codes.filter((code) => !spellers(code)) : [],
  };
}

export async function updateQaSettings(
  context: Context,
  input: z.infer<typeof updateQaSettingsInput>,
): Promise<void> {
  const { project } = await authorizeProject(context, input, 'quality.configure');
  await withStore(context, { projectId: project.id, author: authorOf(context) }, async (store) => {
    const stored = store.project.qaSettings;
    const { settings, clashes } = mergeSettings({
      stored,
      basedOn: input.basedOn ?? stored,
      given: input.settings,
    });
    if (clashes.length > 0 && !input.overwrite)
      throw new AppError(
        'changed_meanwhile',
        `Someone changed ${clashes.join(', ')} in the meantime. Look at the settings again.`,
      );
    await changeJudging(store, { qaSettings: settings });
    const changes = changesBetween(stored, settings);
    await recordAudit(store.db, context.actor, inProject(project), {
      action: 'settings.checks_updated',
      changes,
    });
  });
}
