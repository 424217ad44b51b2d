import { setupI18n } from '@lingui/core';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { constantFrom, sample, string } from 'fast-check';
import { expect, it } from 'vitest';
import { scanIcu } from '../../display/scanIcu.ts';
import { linguiSyntax } from '../../syntaxes/lingui.ts';
import { findingsOf } from '../../testing/projects.ts';

function showsTheValue(message: string) {
  try {
    const i18n = setupI18n({ locale: 'de', messages: { de: { k: compileMessageOrThrow(message) } } });
    return i18n._('k', { n: 42 }).includes('42');
  } catch {
    return false;
  }
}

it.each([
  '{n} Tage',
  '{ n } Tage',
  '{m} Tage',
  '{{n}} Tage',
  '{n Tage',
  '{n}} Tage',
  "d'{n}",
  "d'{n}'",
  "''{n}''",
  '{n} < 3',
  '{n, number} Tage',
  '{n, Zahl} Tage',
  '{n, plural, one {# Tag} other {# Tage}}',
  '{n, plural, one {# Tag}}',
  '{n, plural, eins {# Tag} other {# Tage}}',
  '{n, Mehrzahl, one {# Tag} other {# Tage}}',
  '{n, plural, one {# Tag} other {# Tage}',
  '{n, plural, other {{n, select, other {# Tage}}}}',
  '{n, plural, other {# {n, select, other {Tage}}}}',
  '{n, select, other {{n, plural, other {# Tage}}}}',
])('finds an error exactly if Lingui does not show the value of %s', async (translation) => {
  const findings = await findingsOf({
    'package.json': { dependencies: { '@lingui/core': '5' } },
    'locales/en.json': { k: '{n} days' },
    'locales/de.json': { k: translation },
    'app.js': `import { i18n } from '@lingui/core'; i18n._('k', { n: 42 });`,
  });
  expect(findings.some((finding) => finding.startsWith('error'))).toBe(!showsTheValue(translation));
});

it.each([
  '{n, plural, other {{g, select, other {# Tage}}}}',
  "{n, plural, other {{g, select, other {'#{n}' Tage}}}}",
  '{g, select, other {{n, plural, other {# Tage}}}}',
])('highlights a placeholder exactly if Lingui shows a value in %s', (message) => {
  const spans = scanIcu(message, { id: 'lingui' });
  expect(spans.some(({ kind }) => kind === 'placeholder')).toBe(showsTheValue(message));
});

it('finds a problem in every message that Lingui cannot compile', () => {
  const unit = constantFrom('{', '}', "'", 'n', ', ', 'plural', 'other ', '#', '<0>', '</0>', '\n');
  const texts = sample(string({ unit, maxLength: 12 }), { seed: 1, numRuns: 500 });
  const accepted = texts.filter((text) => Array.isArray(linguiSyntax.parse(text)));
  expect(accepted.length).toBeGreaterThan(50);
  for (const text of accepted) expect(() => compileMessageOrThrow(text)).not.toThrow();
});

it('explains a message that nests without end', () => {
  expect(linguiSyntax.parse('{a, select, other {'.repeat(10_000))).toMatchObject({ about: 'syntax' });
});
