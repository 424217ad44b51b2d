import type { FeatureCases } from './AccessCase.ts';

export const analysesCases: FeatureCases = { procedures: {}, routes: {} };
