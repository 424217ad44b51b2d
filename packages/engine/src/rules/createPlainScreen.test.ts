import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { findingsOf, I18NEXT, NEXT_INTL } from '../testing/projects.ts';

const PIECES = [
  'Some plain words ',
  'a',
  ' ',
  '語語語',
  '{x}',
  '{{x}}',
  '}}',
  '<b>',
  '</b>',
  "'",
  '$t(none)',
  '#',
];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 });
const pair = fc.oneof(
  fc.tuple(text, text),
  text.map((same) => [same, same]),
  text.map((same) => [same, same.replace(' ', '\u00A0')]),
);

it.for([
  ['next-intl', NEXT_INTL],
  ['i18next', I18NEXT],
])('changes no finding of %s', async ([, manifest]) => {
  const pairs = fc.sample(pair, { seed: 3, numRuns: 3000 });
  const save = (side) =>
    JSON.stringify(Object.fromEntries(pairs.map((texts, index) => [`key${index}`, texts[side]])));
  const check = (spell) =>
    findingsOf({ ...manifest, 'messages/en.json': spell(save(0)), 'messages/de.json': spell(save(1)) });

  // A value with an escape is decoded at once, and never screened.
  const unscreened = await check((json) =>
    json.replaceAll(/:"([^"])/g, (_, first) => `:"\\u${first.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
  expect(new Set(unscreened.map((line) => line.split(' ')[1])).size).toBeGreaterThan(4);
  expect(await check((json) => json)).toEqual(unscreened);
});
