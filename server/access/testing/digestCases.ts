import type { FeatureCases } from './AccessCase.ts';

export const digestCases: FeatureCases = { procedures: {}, routes: {} };
