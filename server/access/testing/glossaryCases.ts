import type { FeatureCases } from './AccessCase.ts';

export const glossaryCases: FeatureCases = { procedures: {}, routes: {} };
