import { formalityOf } from '@localens/engine/qa';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { contextProfiles, type ProfileOrigin } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject, requirePermission } from '../access/authorize.ts';
import { changesBetween } from '../audit/changesBetween.ts';
import { inProject, recordAudit } from '../audit/recordAudit.ts';
import { lineField, projectRef, type ProjectRef } from '../fields.ts';
import { changeJudging } from '../quality/recheckProject.ts';
import { loadLanguages, requireLanguage } from '../store/findLanguage.ts';
import { authorOf, type Store, withStore } from '../store/withStore.ts';
import { type Formality, MAX_PROFILE_LENGTH, PROFILE_FIELDS, type ProfileField } from './profile.ts';

export type StoredProfile = Omit<typeof contextProfiles.$inferSelect, 'projectId'>;

const textField = z
  .string()
  .overwrite((text) => text.replaceAll('\r\n', '\n').trim())
  .max(MAX_PROFILE_LENGTH)
  .refine((text) => !/(?![\n\t])[\p{Cc}\p{Cs}]/u.test(text), 'Remove the control characters.');

/** What is left out stays as it is. */
export const updateProfileInput = projectRef.extend({
  /** An empty text hands the field back to the analyses. */
  fields: z.partialRecord(z.enum(PROFILE_FIELDS), textField).default({}),
  formality: z.record(lineField(40), z.enum(['formal', 'informal']).nullable()).default({}),
});

interface ProfileView {
  fields: { name: ProfileField; value: string; origin: ProfileOrigin | null }[];
  formality: {
    code: string;
    value: Formality | null;
    inherited: Formality | null;
    origin: ProfileOrigin | null;
  }[];
}

export async function loadStoredProfile(db: Database, projectId: string): Promise<StoredProfile> {
  const [row] = await db.select().from(contextProfiles).where(eq(contextProfiles.projectId, projectId));
  return { fields: row?.fields ?? {}, formalityChoices: row?.formalityChoices ?? {} };
}

export async function saveProfile(
  store: Store,
  profile: StoredProfile,
  formalityChanges: Record<string, Formality | null>,
): Promise<void> {
  const { db, project } = store;
  await db
    .insert(contextProfiles)
    .values({ projectId: project.id, ...profile })
    .onConflictDoUpdate({ target: contextProfiles.projectId, set: profile });
  if (Object.keys(formalityChanges).length === 0) return;
  const chosen = Object.entries({ ...project.qaSettings.formality, ...formalityChanges });
  const formality = Object.fromEntries(chosen.flatMap(([code, value]) => (value ? [[code, value]] : [])));
  await changeJudging(store, { qaSettings: { ...project.qaSettings, formality } });
}

export async function getProfile(context: Context, input: ProjectRef): Promise<ProfileView> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const { fields, formalityChoices } = await loadStoredProfile(context.db, project.id);
  return {
    fields: PROFILE_FIELDS.map((name) => ({ name, value: '', origin: null, ...fields[name] })),
    formality: (await loadLanguages(context.db, project.id)).map(({ code }) => {
      const { [code]: value = null, ...others } = project.qaSettings.formality ?? {};
      const choice = formalityChoices[code];
      // Any other value was set with the quality checks.
      const origin = value && (choice?.value === value ? choice.origin : 'person');
      return { code, value, origin, inherited: formalityOf(code, { formality: others }) ?? null };
    }),
  };
}

export async function updateProfile(
  context: Context,
  input: z.infer<typeof updateProfileInput>,
): Promise<void> {
  const { project, role } = await authorizeProject(context, input, 'profile.edit');
  await withStore(context, { projectId: project.id, author: authorOf(context) }, async (store) => {
    const profile = await loadStoredProfile(store.db, project.id);
    const settings = (): object => ({
      ...Object.fromEntries(PROFILE_FIELDS.map((name) => [name, profile.fields[name]?.value])),
      formality: store.project.qaSettings.formality,
    });
    const before = settings();
    for (const name of PROFILE_FIELDS) {
      const value = input.fields[name];
      if (value === undefined || value === profile.fields[name]?.value) continue;
      profile.fields[name] = value ? { value, origin: 'person' } : undefined;
    }

    const changes: Record<string, Formality | null> = {};
    for (const [given, value] of Object.entries(input.formality)) {
      const { code } = requireLanguage(store.languages, given);
      if (value === (store.project.qaSettings.formality?.[code] ?? null)) continue;
      requirePermission(role, 'quality.configure');
      changes[code] = value;
      profile.formalityChoices[code] = { value, origin: 'person' };
    }
    await saveProfile(store, profile, changes);
    await recordAudit(store.db, context.actor, inProject(project), {
      action: 'settings.profile_updated',
      changes: changesBetween(before, settings()),
    });
  });
}
