import type { FeatureCases } from './AccessCase.ts';

export const machineRunsCases: FeatureCases = { procedures: {}, routes: {} };
