import type { EngineId } from '@localens/engine/translate';
import { AppError } from '../../errors.ts';
import type { CoreServices } from '../../services.ts';
import type { Project } from '../loadGuidance.ts';
import type { Assignment, OpenEngine } from './Offer.ts';
import { DEFAULT_ORDER, OFFERS } from './registry.ts';

/** The engine of this id, else the first that is set up for these languages. */
export async function openEngine(
  services: CoreServices,
  project: Project,
  wanted: EngineId | undefined,
  assignment: Assignment,
): Promise<OpenEngine> {
  for (const id of wanted ? [wanted] : DEFAULT_ORDER) {
    const offer = await OFFERS[id](services, project);
    if ('supports' in offer) {
      if (offer.supports(assignment)) return offer.open(assignment);
    } else if (wanted || offer.reason === 'not_answering') {
      // Falling back would give a worse translation, and nobody would know why.
      throw offer.error;
    }
  }
  const pair = `${assignment.sourceLocale} into ${assignment.targetLocale}`;
  throw new AppError(
    'no_engine',
    wanted
      ? `The engine ${wanted} does not translate ${pair}. Choose another.`
      : `No engine translates ${pair}. An admin connects a language model, DeepL or Apertium under Connections in the organization's settings.`,
  );
}
