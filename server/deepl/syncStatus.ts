import type { DeeplLanguage } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import { failureSchema, type ServiceFailure } from '../connections/failure.ts';
import { AppError } from '../errors.ts';
import type { ProjectRef } from '../fields.ts';
import { loadSync, type Sync } from './loadSync.ts';
import { recordGlossarySync } from './recordGlossarySync.ts';

export interface DeeplStatus extends Pick<Sync, 'state' | 'omittedTerms' | 'syncedAt'> {
  languages: (Omit<DeeplLanguage, 'place'> & { isSent: boolean })[];
  /** With the state `queued`, it will be tried again. */
  failure: ServiceFailure | null;
}

/** Null without DeepL. */
export async function getDeeplStatus(context: Context, input: ProjectRef): Promise<DeeplStatus | null> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const sync = await loadSync(context, project);
  if (!sync) return null;
  const { state, omittedTerms, syncedAt, glossaries } = sync;
  const languages = sync.languages.map(({ place, ...language }) => ({
    ...language,
    isSent: glossaries.some((it) => it.variant === place?.variant && place.pair in it.dictionaries),
  }));
  return { state, languages, omittedTerms, syncedAt, failure: failureSchema.nullable().parse(sync.failure) };
}

export async function syncDeeplNow(context: Context, input: ProjectRef): Promise<void> {
  const { project } = await authorizeProject(context, input, 'glossary.manage');
  const job = await context.db.transaction((db) =>
    recordGlossarySync(context, db, project, { verify: true }),
  );
  if (!job) throw new AppError('not_connected', 'Connect DeepL in the organization’s settings first.');
  job.dispatch();
}
