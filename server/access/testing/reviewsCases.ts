import type { FeatureCases } from './AccessCase.ts';

export const reviewsCases: FeatureCases = { procedures: {}, routes: {} };
