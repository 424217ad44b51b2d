import { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import type { ProjectRef } from '../fields.ts';
import { assembleRelease } from './build/assembleRelease.ts';
import { blockers, heldMessage, releaseLanguage } from './releaseSummary.ts';

const HELD_SHOWN = 500;

export const releasePlan = z.object({
  liveNumber: z.int().nullable().describe('The release that this is compared with.'),
  hasChanges: z.boolean().describe('Some file would differ, also if only through a fallback.'),
  languages: z.array(releaseLanguage),
  removedLanguages: z.array(z.string()),
  changes: z
    .array(
      z.object({
        key: z.string(),
        language: z.string(),
        before: z.string().nullable(),
        after: z.string().nullable(),
      }),
    )
    .describe('The first 50 of each language.'),
  heldBack: z.array(heldMessage).describe('The first 500.'),
  blockers,
});

/** What publishing now would change. */
export async function planRelease(context: Context, input: ProjectRef): Promise<z.infer<typeof releasePlan>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const { assembly, live, ...verdict } = await assembleRelease(context.db, {
    projectId: project.id,
    channel: 'live',
  });
  const languages = assembly.builds.map(({ summary }) => summary);
  const removedLanguages = (live?.languages ?? [])
    .map(({ code }) => code)
    .filter((code) => !languages.some((it) => it.code === code));
  const hasChanges =
    removedLanguages.length > 0 ||
    assembly.differences.length > 0 ||
    assembly.builds.some(
      (build) => build.serialize().files.hash !== live?.files?.languages[build.language.code]?.hash,
    );
  return {
    liveNumber: live?.number ?? null,
    hasChanges,
    languages,
    removedLanguages,
    changes: assembly.differences,
    heldBack: assembly.held.slice(0, HELD_SHOWN),
    blockers: verdict.blockers,
  };
}
