import { createIntl } from '@formatjs/intl';
import { expect, it } from 'vitest';
import { findingsOf } from '../../testing/projects.ts';

it.each([
  '<b>{n}</b> Tage',
  '<b>{m}</b> Tage',
  '<b>{{n}}</b> Tage',
  '<b>{n</b> Tage',
  "<b>d'{n}</b>",
  "<b>''{n}''</b>",
  '<b>{n} Tage',
  '<i>{n}</i> Tage',
  '<b class="x">{n}</b>',
  '<b>{n}</b><br/>',
  '<b>{n}</b> < 3',
  '{n} Tage',
  '<b>{n, plural, one {# Tag} other {# Tage}}</b>',
  '<b>{n, plural, one {# Tag}}</b>',
  '<b>{n, Mehrzahl, other {# Tage}}</b>',
])('finds an error exactly if FormatJS does not show the value of %s', async (translation) => {
  const intl = createIntl({ locale: 'de', messages: { k: translation }, onError() {}, onWarn() {} });
  const shown = intl.formatMessage({ id: 'k' }, { n: 42, b: (parts) => parts.join('') });
  const findings = await findingsOf({
    'package.json': { dependencies: { '@formatjs/intl': '6' } },
    'lang/en.json': { k: '<b>{n}</b> days' },
    'lang/de.json': { k: translation },
    'app.js': `import { createIntl } from '@formatjs/intl'; createIntl({}).formatMessage({ id: 'k' }, { n, b });`,
  });
  expect(findings.some((finding) => finding.startsWith('error'))).toBe(!shown.includes('42'));
});
