import type { FeatureCases } from './AccessCase.ts';

export const reviewerCases: FeatureCases = { procedures: {}, routes: {} };
