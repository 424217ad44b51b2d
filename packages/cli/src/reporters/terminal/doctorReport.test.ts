import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'fast-string-width';
import { expect, test } from 'vitest';
import { captureOutput } from '../../testing/captureOutput.ts';
import { finding, manyFindings, reportOf } from '../../testing/reports.ts';
import { renderDoctorReport } from './doctorReport.ts';

function render(findings, { score, folder = '', env, isTTY, ...view } = {}) {
  const { output, text } = captureOutput({ env, isTTY });
  const report = reportOf(findings, score);
  output.print(renderDoctorReport({ title: 'shop', report, notes: [], ...view }, { ...output, folder }));
  return text();
}

test('shows findings by rule and key, then the score and what to do', () => {
  const findings = [
    finding({ rule: 'length-ratio', severity: 'info' }),
    finding({ rule: 'hardcoded-jsx', severity: 'warning', text: 'Pay now', file: 'src/Cart.tsx', line: 12 }),
    ...['de', 'fr', 'es', 'ja', 'pl'].map((locale) => finding({ locale })),
  ];
  expect(render(findings)).toMatchInlineSnapshot(`
    "
    Localens doctor  shop
    next-intl · 1,200 keys · 4 locales (source en) · 3 source files

    ✗ placeholder-mismatch  5 errors in 1 key
      cart.greeting  de, fr, es +2                                messages/de.json:4
        Uses {nombre}, which the source lacks.

    ! hardcoded-jsx  1 warning
      "Pay now"                                                      src/Cart.tsx:12

    i Infos: length-ratio (1)

    ────────────────────────────────────────────────────────────────────────────────
    Coverage  ━━━━━━━━━━━━━━━━━━━━━━━━━━━━ 100
    Quality   ━━━━━━━━━━━━━━━━━━━━━┄┄┄┄┄┄┄  75      5 errors
    Structure ━━━━━━━━━━━━━━━━━━━━━━━━━┄┄┄  90
    Code      skipped
    Health    ━━━━━━━━━━━━━━━━━━━━━━━━━┄┄┄  91/100  5 errors, 1 warning
    ────────────────────────────────────────────────────────────────────────────────
    ✗ FAILED  5 errors to fix

    → Give each translation the placeholders of its source, spelled alike.
    → Move the hardcoded text into the locale files.
    → Add --verbose to list all 7 findings, or --format json for a script.
    "
  `);
});

test('fits 10,000 findings of every rule on two screens of 80 columns', () => {
  const lines = render(manyFindings(10_000), { suggestUpload: true }).split('\n');
  expect(lines.length).toBeLessThanOrEqual(75);
  expect(lines.filter((line) => stringWidth(line) > 80)).toEqual([]);
  expect(lines.join('\n')).toContain('all 10,000 findings');
});

test('a rule with thousands of findings does not crowd out another', () => {
  const missing = Array.from({ length: 3000 }, (_, index) =>
    finding({ rule: 'missing-keys', key: `key${index}` }),
  );
  expect(render([...missing, finding({ key: 'rare.fault' })])).toContain('rare.fault');
});

test('a key that even the source lacks comes first, and is explained', () => {
  const missing = (locale, key, message) => finding({ rule: 'missing-keys', locale, key, message });
  const printed = render([
    ...['de', 'fr', 'es'].map((locale) => missing(locale, 'untranslated', 'Plain enough.')),
    missing('en', 'undefined.key', 'The code uses it.'),
  ]);
  expect(printed).toMatch(/undefined\.key.*The code uses it.*untranslated/s);
  expect(printed).not.toContain('Plain enough');
});

test('a fault of a whole file has its line and column', () => {
  expect(render([finding({ rule: 'file-syntax', key: undefined })])).toContain('messages/de.json:4:5');
});

test('--verbose lists every finding with its column', () => {
  expect(render(manyFindings(2000), { verbose: true }).match(/\.json:4:5 /g)).toHaveLength(2000);
});

test('shows notices always, and details under --verbose', () => {
  const notes = [
    { level: 'notice', message: 'Orphans were skipped.' },
    { level: 'detail', message: 'A key is computed.', file: 'src/a.ts', line: 3 },
  ];
  expect(render([], { notes })).toContain('Orphans were skipped.');
  expect(render([], { notes })).not.toContain('computed');
  expect(render([], { notes, verbose: true })).toContain('src/a.ts:3: A key is computed.');
});

test('says why a check failed', () => {
  expect(render([finding()], { score: { total: 99 } })).toMatch(/FAILED +1 error to fix\n/);
  expect(render([], { score: { total: 70, passed: false } })).toMatch(
    /FAILED +the score is below the threshold/,
  );
});

test('keeps a long path whole, and leads to it from the current folder', () => {
  const file = `src/${'deep/'.repeat(20)}Page.tsx`;
  expect(render([finding({ file })], { folder: 'apps/web' })).toContain(`apps/web/${file}:4`);
});

test('colours only a terminal, and not under NO_COLOR', () => {
  const plain = render([finding()]);
  const colored = render([finding()], { isTTY: true });
  expect(colored).not.toBe(plain);
  expect(stripVTControlCharacters(colored)).toBe(plain);
  expect(render([finding()], { isTTY: true, env: { NO_COLOR: '1' } })).toBe(plain);
});

test.each([false, true])("a project's text is never a terminal or CI command (verbose: %s)", (verbose) => {
  const text = '::error::a\n::warning::b \u001b[2J\u009b\u202e ##[error]c';
  const printed = render(
    [
      finding({ key: text, locale: text, message: `${'x'.repeat(74)} ${text}`, file: text }),
      finding({ text }),
    ],
    { verbose, title: text, notes: [{ level: 'notice', message: text }] },
  );
  expect(printed.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]|##\[/u);
  expect(printed).not.toMatch(/^\s*::/m);
  expect(printed).toContain('\\u001b[2J');
});
