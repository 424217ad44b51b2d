import { expect, it } from 'vitest';
import { loadSyntax } from './loadSyntax.ts';
import { readMessage } from './Message.ts';
import { syntaxSpecSchema } from './syntaxSpecSchema.ts';

it.for([
  [{ id: 'icu', tags: true }, "<b>{a}</b> '{b}'"],
  [{ id: 'icu', tags: false, hasLegacyEscapes: true }, String.raw`'{a}' \{b\}`],
  [{ id: 'i18next', prefix: '[[', suffix: ']]' }, '[[a]] {{b}}'],
  [{ id: 'lingui' }, '<0>{a}</0>'],
  [{ id: 'vue-i18n', isLegacy: true, ruledLocales: 'all' }, '%{a} me@example.com'],
  [{ id: 'inlang' }, String.raw`{a} \{b\}`],
  [{ id: 'gen-l10n', usesEscaping: false, relaxedNames: ['a'] }, '{a} {b}'],
  [{ id: 'ngx-translate' }, '{{ a }} {b}'],
  [{ id: 'transloco', prefix: '<<', suffix: '>>', usesIcu: false, includedKeys: ['b'] }, '<<a>> <<b>>'],
  [{ id: 'placeholders', style: '%{name}', trims: false }, '%{a} %{ b }'],
])('makes the same syntax again from %j after it travelled as JSON', async ([spec, text]) => {
  const sent = JSON.stringify((await loadSyntax(spec)).spec);
  const syntax = await loadSyntax(syntaxSpecSchema.parse(JSON.parse(sent)));
  expect(syntax.spec).toEqual(spec);
  expect(readMessage(text, syntax).parts.arguments).toEqual(['a']);
});

it.for([{ id: 'icu', tags: true }, { id: 'lingui' }, { id: 'gen-l10n', usesEscaping: false }])(
  '%j reads a message of 100 levels, and refuses any deeper one alike',
  async (spec) => {
    const { parse } = await loadSyntax(spec);
    const nested = (depth) => parse(`${'{a,select,other{'.repeat(depth)}x${'}}'.repeat(depth)}`);
    expect(nested(100)).toMatchObject([{ kind: 'choice' }]);
    for (const depth of [101, 20_000])
      expect(nested(depth).reason).toBe('it nests more than 100 levels deep');
  },
);

it('takes no pattern and no empty delimiter', () => {
  expect(syntaxSpecSchema.safeParse({ id: 'placeholders', style: '.*', trims: true }).success).toBe(false);
  expect(syntaxSpecSchema.safeParse({ id: 'i18next', prefix: '' }).success).toBe(false);
});
