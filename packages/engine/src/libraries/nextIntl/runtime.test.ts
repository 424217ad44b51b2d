import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { findingsOf, NEXT_INTL, nextIntlComponent } from '../../testing/projects.ts';

// Each case is a source message, its translation, and the call that formats it.
const CASES = [
  ['Hi {name}', 'Hallo {name}', `t('k', { name: 'Ann' })`],
  ['Hi {name}', 'Hallo {nom}', `t('k', { name: 'Ann' })`],
  ['Hi {name}', 'Hallo {name} {city}', `t('k', { name: 'Ann', city: 'Ulm' })`],
  ['Hi {name}', 'Hallo {name', `t('k', { name: 'Ann' })`],
  ['Hi {name}', 'Hallo {{name}}', `t('k', { name: 'Ann' })`],
  ['Hi {name}', "Album d'{name}", `t('k', { name: 'Ann' })`],
  ['Hi {name}', "L'ami ''{name}''", `t('k', { name: 'Ann' })`],
  ['Hi {name}', '<b>Hallo</b> {name}', `t('k', { name: 'Ann' })`],
  ['Hi {name}', '<b>Hallo {name}', `t('k', { name: 'Ann' })`],
  ['Hi {name}', 'Hallo<br/>{name}', `t('k', { name: 'Ann' })`],
  ['Hi {name}', '{name} < 3', `t('k', { name: 'Ann' })`],
  ['Hi', 'Hallo {name}', `t('k')`],
  ['Hi', 'In <head>…</head>', `t('k')`],
  ['Hi', 'In <head>', `t('k')`],
  ['Hi', '', `t('k')`],
  ['<b>Hi</b>', '<i>Hallo</i>', `t.markup('k', { b: (it) => it })`],
  ['<b>Hi</b>', '<i>Hallo</i>', `t.markup('k', { b: (it) => it, i: (it) => it })`],
  ['<b>Hi</b>', 'Hallo', `t.markup('k', { b: (it) => it })`],
  ['<b>Hi</b>', '<b class="x">Hallo</b>', `t.markup('k', { b: (it) => it })`],
  ['<b>Hi</b>', '<b class="x">Hallo</b>', `t.raw('k')`],
  ['{n, plural, one {# day} other {# days}}', '{n, plural, one {# Tag}}', `t('k', { n: 1 })`],
  ['{n, plural, one {# day} other {# days}}', '{n, Mehrzahl, other {# Tage}}', `t('k', { n: 1 })`],
  [
    '{n, plural, one {# day} other {# days}}',
    '{n, plural, one {Ein Tag} other {# Tage}}',
    `t('k', { n: 1 })`,
  ],
];

const script = fileURLToPath(new URL('../../testing/formatInProduction.ts', import.meta.url));
const calls = JSON.stringify(CASES.map(([, translation, call]) => [translation, call]));
const shown = JSON.parse(execFileSync(process.execPath, [script, calls], { encoding: 'utf8' }));

it.each(CASES.map((entry, index) => [...entry, shown[index]]))(
  'finds an error exactly if production breaks: %s as %s with %s',
  async (source, translation, call, output) => {
    const findings = await findingsOf({
      ...NEXT_INTL,
      'messages/en.json': { k: source },
      'messages/de.json': { k: translation },
      'app/page.tsx': nextIntlComponent(`return ${call};`),
    });
    const isBroken = output === 'k' || output === '' || output.includes('{');
    expect(findings.some((finding) => finding.startsWith('error'))).toBe(isBroken);
  },
);
