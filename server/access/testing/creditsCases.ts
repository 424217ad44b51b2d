import type { FeatureCases } from './AccessCase.ts';

export const creditsCases: FeatureCases = { procedures: {}, routes: {} };
