import { normalizeLocale } from '@localens/engine/strings';
import type { CoreServices } from '../services.ts';
import { deeplLanguageOf } from './languageCodes.ts';
import { loadSync } from './loadSync.ts';

/** The `glossary_id` for a translation, or undefined if the connected account has no terms for this pair. */
export async function findDeeplGlossary(
  services: CoreServices,
  project: { id: string; organizationId: string },
  { source, target }: { source: string; target: string },
): Promise<string | undefined> {
  const sync = await loadSync(services, project);
  const { place } =
    sync?.languages.find((it) => normalizeLocale(it.locale) === normalizeLocale(target)) ?? {};
  if (!place?.pair.startsWith(`${deeplLanguageOf(source)}>`)) return undefined;
  return sync?.glossaries.find((it) => it.variant === place.variant && place.pair in it.dictionaries)?.id;
}
