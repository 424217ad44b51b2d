import { ENGINE_IDS, type EngineId } from '@localens/engine/translate';
import type { EngineList } from '@localens/engine/translate/protocol';
import type { CoreServices } from '../services.ts';
import { loadLanguages } from '../store/findLanguage.ts';
import { DEFAULT_ORDER, OFFERS } from './engines/registry.ts';
import type { Project } from './loadGuidance.ts';

interface Locales {
  sourceLocale?: string | undefined;
  targetLocales?: string[] | undefined;
}

/** For the project's languages, unless others are given. */
export async function listEngines(
  services: CoreServices,
  project: Pick<Project, 'id' | 'organizationId'>,
  given: Locales = {},
): Promise<EngineList> {
  const languages = await loadLanguages(services.db, project.id);
  const sourceLocale = given.sourceLocale ?? languages.find(({ isSource }) => isSource)?.code ?? 'en';
  const wanted = given.targetLocales ?? languages.filter(({ isSource }) => !isSource).map(({ code }) => code);

  async function describe(id: EngineId): Promise<EngineList['engines'][number]> {
    const offer = await OFFERS[id](services, project);
    if ('reason' in offer) return { id, isAvailable: false, reason: offer.reason, targetLocales: [] };
    const targetLocales = wanted.filter((targetLocale) => offer.supports({ sourceLocale, targetLocale }));
    const isAvailable = targetLocales.length > 0 || wanted.length === 0;
    return { id, isAvailable, reason: isAvailable ? null : 'no_languages', targetLocales };
  }

  const engines = await Promise.all(ENGINE_IDS.map(describe));
  const first = DEFAULT_ORDER.find((id) => engines.some((it) => it.id === id && it.isAvailable));
  return { default: first ?? null, engines };
}
