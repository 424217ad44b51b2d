import type { FeatureCases } from './AccessCase.ts';

export const sampleCases: FeatureCases = { procedures: {}, routes: {} };
