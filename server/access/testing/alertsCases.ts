import type { FeatureCases } from './AccessCase.ts';

export const alertsCases: FeatureCases = { procedures: {}, routes: {} };
