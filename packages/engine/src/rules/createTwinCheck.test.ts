import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { createI18nextSyntax } from '../syntaxes/i18next.ts';
import { createIcuSyntax } from '../syntaxes/icu.ts';
import { readMessage } from '../syntaxes/Message.ts';
import { createTwinCheck } from './createTwinCheck.ts';
import { MESSAGE_RULES } from './registry.ts';

const filler = fc.string({
  unit: fc.constantFrom('word', ' ', 'é', '#', 'a', "'", '{', '}', ']', '<b>', '$t(a)', '\\'),
  maxLength: 2,
});

it.for([
  ['ICU', createIcuSyntax({ tags: true })],
  ['i18next', createI18nextSyntax({})],
  ['i18next with brackets', createI18nextSyntax({ prefix: '[[', suffix: ']]' })],
])('passes only translations in %s that every rule accepts', ([, syntax]) => {
  const twinCheckFor = createTwinCheck(syntax, MESSAGE_RULES);
  const text = fc
    .tuple(filler, filler, filler)
    .map(([a, b, c]) => a + syntax.spell('x') + b + syntax.spell('y') + c);
  fc.assert(
    fc.property(text, text, (sourceText, translation) => {
      const source = readMessage(sourceText, syntax);
      fc.pre(twinCheckFor(source)?.(translation) === true);
      const input = {
        message: readMessage(translation, syntax),
        source,
        locale: 'de',
        sourceLocale: 'en',
        context: { runtime: { syntax } },
      };
      expect(MESSAGE_RULES.flatMap((rule) => rule.check(input) ?? [])).toEqual([]);
    }),
    { seed: 4, numRuns: 500 },
  );
});

it('passes nothing while a rule wants to see every translation', () => {
  const syntax = createIcuSyntax({ tags: true });
  const rules = [...MESSAGE_RULES, { id: 'length-limit', check: () => undefined }];
  expect(createTwinCheck(syntax, rules)(readMessage('Hello {name}', syntax))).toBeUndefined();
});
