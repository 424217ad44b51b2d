import { connections } from '#db/schema/index.ts';
import { adjustCredits } from '../../credits/adjustCredits.ts';
import { startModelServer } from '../../models/testing/startModelServer.ts';
import type { FeatureCases } from './AccessCase.ts';

/** Each organization's model, so that no case can reach a vendor. */
export const accessModel = await startModelServer(() => ({ qualityScore: 100, issues: [] }));
accessModel.apiKey = undefined;

export const reviewEndpointCases: FeatureCases = {
  procedures: {},
  routes: {
    'POST /api/translate/review': {
      allow: 'reviewer',
      input: ({ organization, project }) => ({
        project: `${organization}/${project}`,
        originalText: 'Cart',
        translatedText: 'Warenkorb',
        sourceLang: 'en',
        targetLang: 'de',
      }),
    },
  },
  prepare: async (db, { organizationId }) => {
    const settings = { provider: 'openai-compatible', url: accessModel.url, fullModel: 'full' };
    await db
      .insert(connections)
      .values({ organizationId, kind: 'model', settings })
      .onConflictDoUpdate({ target: [connections.organizationId, connections.kind], set: { settings } });
    await adjustCredits(db, organizationId, { action: 'unlimited' }, { authorId: null, authorName: '' });
    return {};
  },
};
