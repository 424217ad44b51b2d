import type { FeatureCases } from './AccessCase.ts';

export const connectionsCases: FeatureCases = { procedures: {}, routes: {} };
