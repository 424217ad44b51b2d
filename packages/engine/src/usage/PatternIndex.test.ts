import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { WILDCARD } from '../linking/values.ts';
import { PatternIndex } from './PatternIndex.ts';

const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });

it('finds the same patterns as trying each in turn', () => {
  const patterns = fc.uniqueArray(
    textOf('a', 'b', '.', ':', WILDCARD).filter((text) => text.includes(WILDCARD)),
  );
  fc.assert(
    fc.property(patterns, textOf('a', 'b', '.', ':'), (texts, address) => {
      const index = new PatternIndex<string>();
      for (const text of texts) index.add(text, text);
      const matches = (text: string) =>
        new RegExp(`^${text.replaceAll('.', '\\.').replaceAll(WILDCARD, '.*')}$`).test(address);
      expect(index.match(address).toSorted()).toEqual(texts.filter(matches).toSorted());
    }),
    { seed: 1, numRuns: 1000 },
  );
});
