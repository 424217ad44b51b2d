import { join } from 'node:path';
import {
  createChecker,
  type QaFinding,
  type QaInput,
  type QaSettings,
  type Spellers,
} from '@localens/engine/qa';
import { DEFAULT_DIALECT, displayNameOf } from '@localens/engine/strings';
import { loadCachedGlossary } from '../glossary/loadCachedGlossary.ts';
import type { CoreServices } from '../services.ts';
import { requireSourceLanguage } from './findLanguage.ts';
import type { Key, Language } from './rows.ts';
import type { Store } from './withStore.ts';

type ProjectChecker = (
  key: Key,
  language: Language,
  text: string,
  alternatives?: QaInput['alternatives'],
) => QaFinding[];

/** Undefined unless the project checks spelling. */
export async function loadProjectSpellers(
  { config }: CoreServices,
  { rules }: QaSettings,
  locales: readonly string[],
): Promise<Spellers | undefined> {
  if ((rules?.spelling ?? 'off') === 'off') return undefined;
  const { loadSpellers } = await import('@localens/engine/qa/spelling');
  return loadSpellers(locales, [join(config.dataDir, 'dictionaries')]);
}

/** Judges texts in these languages by the project's dialect, settings and glossary. */
export async function projectChecker(
  { services, db, project, languages }: Pick<Store, 'services' | 'db' | 'project' | 'languages'>,
  judged: readonly Language[],
): Promise<ProjectChecker> {
  const settings = project.qaSettings;
  const sourceLocale = requireSourceLanguage(languages).code;
  const check = await createChecker({
    dialect: project.dialect ?? DEFAULT_DIALECT,
    settings,
    sourceLocale,
    glossary: (await loadCachedGlossary(db, project, sourceLocale))?.compiled,
    spellers: await loadProjectSpellers(
      services,
      settings,
      judged.map(({ code }) => code),
    ),
  });
  return (key, { code, isSource }, text, alternatives) =>
    check({
      key: displayNameOf(key),
      locale: code,
      text,
      source: isSource ? undefined : key.source,
      isJson: key.isJson,
      plural: key.plural,
      context: key.context,
      alternatives,
    });
}
