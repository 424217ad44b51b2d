import { formalityOf } from '@localens/engine/qa';
import type { ProfileOrigin } from '#db/schema/index.ts';
import { storable } from '#db/storable.ts';
import type { CoreServices } from '../services.ts';
import { matchLanguage } from '../store/findLanguage.ts';
import { NOBODY, withStore } from '../store/withStore.ts';
import { loadStoredProfile, saveProfile } from './editProfile.ts';
import { type ContextProfile, type Formality, MAX_PROFILE_LENGTH, PROFILE_FIELDS } from './profile.ts';

const AUTHORITY: ProfileOrigin[] = ['statistics', 'model', 'person'];

interface ProfileDraft {
  origin: Exclude<ProfileOrigin, 'person'>;
  values: Partial<ContextProfile>;
  /** For a guess that should not replace another of the same origin. */
  isWeak?: boolean;
}

/** A person's text is never replaced, nor a model's by statistics. A language's formality is only ever filled once. */
export function fillProfile(
  services: CoreServices,
  projectId: string,
  { origin, values, isWeak = false }: ProfileDraft,
): Promise<void> {
  return withStore(services, { projectId, author: NOBODY }, async (store) => {
    const profile = await loadStoredProfile(store.db, projectId);
    for (const name of PROFILE_FIELDS) {
      const value = storable(values[name]?.trim().slice(0, MAX_PROFILE_LENGTH));
      const held = profile.fields[name]?.origin;
      const mayFill =
        held === origin ? !isWeak : !held || AUTHORITY.indexOf(held) < AUTHORITY.indexOf(origin);
      if (value && mayFill) profile.fields[name] = { value, origin };
    }

    const changes: Record<string, Formality> = {};
    for (const [locale, value] of Object.entries(values.formality ?? {})) {
      const code = matchLanguage(store.languages, locale)?.code;
      if (!code || profile.formalityChoices[code] || formalityOf(code, store.project.qaSettings)) continue;
      changes[code] = value;
      profile.formalityChoices[code] = { value, origin };
    }
    await saveProfile(store, profile, changes);
  });
}
