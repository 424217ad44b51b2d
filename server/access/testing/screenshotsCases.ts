import type { FeatureCases } from './AccessCase.ts';

export const screenshotsCases: FeatureCases = { procedures: {}, routes: {} };
