import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseFully } from './icu.ts';
import { parseCommonIcu } from './parseCommonIcu.ts';

const { message } = fc.letrec((tie) => ({
  message: fc.array(tie('part'), { maxLength: 3 }).map((parts) => parts.join('')),
  part: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', ' ', 'é', '{x}', '#', "l'a", 'a', '{y}', "'", '}', '{', '<', '>', '|', '</b>'),
    tie('message').map((inner) => `<b>${inner}</b>`),
    fc
      .tuple(
        fc.constantFrom('plural', 'select'),
        fc.array(fc.tuple(fc.constantFrom('one', '=0', 'few', 'other'), tie('message')), { maxLength: 2 }),
        tie('message'),
      )
      .map(
        ([type, branches, other]) =>
          `{n, ${type}, ${branches.map(([name, text]) => `${name} {${text}} `).join('')}other {${other}}}`,
      ),
  ),
}));

it('gives the tree of the full parser, or none', () => {
  let withChoice = 0;
  fc.assert(
    fc.property(message, (text) => {
      const nodes = parseCommonIcu(text);
      fc.pre(nodes !== undefined);
      withChoice += Number(text.includes('other'));
      expect(nodes).toEqual(parseFully(text, { tags: true }));
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(withChoice).toBeGreaterThan(100);
});
