import { type FeatureCases, organization } from './AccessCase.ts';

export const sampleCases: FeatureCases = {
  procedures: {
    'sample.get': { allow: 'translator', input: organization },
    'sample.create': { allow: 'developer', input: organization },
  },
  routes: {},
};
