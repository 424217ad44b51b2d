import { type FeatureCases, organization, project } from './AccessCase.ts';

export const digestCases: FeatureCases = {
  procedures: {
    'digest.subscriptions': { allow: 'signed in' },
    'digest.setSubscribed': {
      allow: 'translator',
      input: (target) => ({ ...organization(target), subscribed: true }),
    },
    'digest.sendTest': { allow: 'translator', input: organization },
    'badge.get': { allow: 'translator', input: project },
    'badge.setPublic': { allow: 'admin', input: (target) => ({ ...project(target), isPublic: true }) },
  },
  routes: {},
};
