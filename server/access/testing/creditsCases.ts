import { type FeatureCases, organization, PROJECT } from './AccessCase.ts';

const CREDITS = '/api/v1/organizations/{organization}/credits';

export const creditsCases: FeatureCases = {
  procedures: {
    'credits.balance': { allow: 'translator', input: organization },
    'credits.usage': { allow: 'developer', input: organization },
    'credits.ledger': { allow: 'developer', input: organization },
    'credits.export': { allow: 'developer', input: organization },
    'credits.accounts': { allow: 'operator', input: () => ({}) },
    'credits.adjust': {
      allow: 'operator',
      input: (target) => ({ ...organization(target), adjustment: { action: 'grant', credits: 1000 } }),
    },
  },
  routes: {
    [`GET ${CREDITS}`]: { allow: 'translator', organizationWide: true },
    [`GET ${CREDITS}/ledger`]: { allow: 'developer', organizationWide: true },
    [`GET ${CREDITS}/usage`]: { allow: 'developer', organizationWide: true },
    [`GET ${PROJECT}/credits`]: { allow: 'translator' },
  },
};
