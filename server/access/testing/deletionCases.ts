import type { FeatureCases } from './AccessCase.ts';

export const deletionCases: FeatureCases = { procedures: {}, routes: {} };
