import type { FeatureCases } from './AccessCase.ts';

export const auditCases: FeatureCases = { procedures: {}, routes: {} };
