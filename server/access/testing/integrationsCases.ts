import type { FeatureCases } from './AccessCase.ts';

export const integrationsCases: FeatureCases = { procedures: {}, routes: {} };
