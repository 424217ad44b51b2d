import type { FeatureCases } from './AccessCase.ts';

export const operatorCases: FeatureCases = { procedures: {}, routes: {} };
