import type { FeatureCases } from './AccessCase.ts';

export const machineCases: FeatureCases = { procedures: {}, routes: {} };
