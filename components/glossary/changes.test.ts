import { expect, test } from 'vitest';
import { adoptCommonest, applyChange, invertChange, prohibitOthers } from './changes.ts';

const ways = (...texts) => texts.map((text) => ({ text, count: 1 }));
const TERM = {
  term: 'cart',
  version: 0,
  doNotTranslate: false,
  translations: { fr: { approved: 'Chariot', prohibited: [] } },
  evidence: {
    suggestions: { de: ways('Warenkorb', 'Korb'), fr: ways('panier', 'chariot'), es: ways('cesta') },
  },
};

test('adopting fills only the given languages that lack a translation, and prohibiting spares the approved one', () => {
  const adopted = applyChange(TERM, adoptCommonest(TERM, ['de', 'fr']));
  expect(applyChange(adopted, prohibitOthers(adopted, ['de', 'fr', 'es'])).translations).toEqual({
    de: { approved: 'Warenkorb', prohibited: ['Korb'] },
    fr: { approved: 'Chariot', prohibited: ['panier'] },
  });
});

test('the inverse of a change restores the term', () => {
  const change = { doNotTranslate: true, ...adoptCommonest(TERM, ['de', 'es']) };
  expect(applyChange(applyChange(TERM, change), invertChange(TERM, change))).toEqual({ ...TERM, version: 2 });
});
