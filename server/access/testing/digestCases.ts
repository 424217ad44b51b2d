import { type FeatureCases, project } from './AccessCase.ts';

export const digestCases: FeatureCases = {
  procedures: {
    'badge.get': { allow: 'translator', input: project },
    'badge.setPublic': { allow: 'admin', input: (target) => ({ ...project(target), isPublic: true }) },
  },
  routes: {},
};
