import { type EngineId, pseudoEngine } from '@localens/engine/translate';
import { findConnection } from '../../connections/findConnection.ts';
import { findDeeplGlossary } from '../../deepl/findDeeplGlossary.ts';
import { loadDeeplLanguages } from '../../deepl/loadDeeplLanguages.ts';
import { AppError } from '../../errors.ts';
import { findModels } from '../../models/findModels.ts';
import { createDeeplEngine } from './createDeeplEngine.ts';
import { createModelEngine } from './createModelEngine.ts';
import { engineError } from './engineError.ts';
import type { FindOffer } from './Offer.ts';
import { offerApertium } from './offerApertium.ts';

const WHERE = "An admin connects one under Connections in the organization's settings";

const offerModel: FindOffer = async (services, { organizationId }) => {
  const model = (await findModels(services, organizationId))?.full;
  if (!model) {
    const message = `No language model is connected. ${WHERE}, or the operator sets LOCALENS_MODEL_PROVIDER, LOCALENS_MODEL and LOCALENS_MODEL_API_KEY.`;
    return { reason: 'not_connected', error: new AppError('no_model', message) };
  }
  const { name, connection } = model;
  return {
    supports: () => true,
    open: ({ brief, onUsage }) => ({
      engine: createModelEngine(model, brief, onUsage),
      name,
      identity: [connection.settings.provider, connection.settings.url, name],
    }),
  };
};

const offerDeepl: FindOffer = async (services, project) => {
  const connection = await findConnection(services, project.organizationId, 'deepl');
  if (!connection) {
    const message = `No DeepL account is connected. ${WHERE}, or the operator sets LOCALENS_DEEPL_API_KEY.`;
    return { reason: 'not_connected', error: new AppError('no_engine', message) };
  }
  const answer = await loadDeeplLanguages(connection);
  if (answer.failure)
    return { reason: 'not_answering', error: engineError('DeepL', answer.failure, answer.retryAfter) };
  const findPair = answer.value;
  return {
    supports: (languages) => findPair(languages) !== undefined,
    async open({ sourceLocale, targetLocale, brief }) {
      const pair = findPair({ sourceLocale, targetLocale });
      if (!pair) throw new Error(`DeepL was opened for ${targetLocale}, which it does not support.`);
      const glossaryId = await findDeeplGlossary(services, project, {
        source: sourceLocale,
        target: targetLocale,
      });
      const { backoffMilliseconds } = services.config.modelLimits;
      const engine = createDeeplEngine({ connection, pair, glossaryId, brief, backoffMilliseconds });
      return { engine, name: 'deepl', identity: [pair, glossaryId] };
    },
  };
};

export const OFFERS: Record<EngineId, FindOffer> = {
  model: offerModel,
  deepl: offerDeepl,
  apertium: offerApertium,
  pseudo: () => ({
    supports: () => true,
    open: () => ({ engine: pseudoEngine, name: 'pseudo', identity: null }),
  }),
};

/** The order in which the default is chosen. Pseudo text is never what someone wants without asking for it. */
export const DEFAULT_ORDER: readonly EngineId[] = ['model', 'deepl', 'apertium'];
