import { type FeatureCases, PROJECT } from './AccessCase.ts';

const request = () => ({
  engine: 'pseudo',
  sourceLocale: 'en',
  targetLocale: 'de',
  items: [{ name: 'title', source: 'Your cart' }],
});

export const machineCases: FeatureCases = {
  procedures: {},
  routes: {
    [`POST ${PROJECT}/translate`]: { allow: 'translator', input: request },
    [`POST ${PROJECT}/translate/estimate`]: { allow: 'translator', input: request },
    [`GET ${PROJECT}/translate/engines`]: { allow: 'translator' },
  },
};
