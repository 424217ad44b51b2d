import { expect, it } from 'vitest';
import { type Files, findingsOf, I18NEXT, i18nextComponent } from '../testing/projects.ts';

const check = (files: Files) =>
  findingsOf({
    ...I18NEXT,
    'locales/en.json': { home: 'Home', sent_one: 'One for {{name}}', sent_other: '{{count}} for {{name}}' },
    'src/Page.tsx': i18nextComponent(`return t('home');`),
    ...files,
  });
const IMPORTS = `import { t } from 'i18next'; import { Trans } from 'react-i18next';`;

it.each<Files>([
  { 'src/a.ts': `// t('sent')` },
  { 'src/a.ts': `/*\n * i18next.t("sent", { count: 1 });\n */` },
  { 'src/a.ts': `${IMPORTS} if (false) { t('sent'); }` },
  { 'src/a.ts': `${IMPORTS} export function extractKeys() { t('sent'); }` },
  { 'src/a.ts': `const t = (key) => key; send(t('sent'));` },
  { 'src/translations.tsx': `${IMPORTS} export const All = () => <Trans i18nKey="sent" />;` },
])('counts a key that is named for an extractor, and judges no call: %j', async (files) => {
  expect(await check(files)).toEqual([]);
});

it('does not count code that was commented out', async () => {
  expect(await check({ 'src/a.ts': `// const text = t('sent', { count: 1 });` })).toEqual([
    'warning orphan-keys en sent_one',
    'warning orphan-keys en sent_other',
  ]);
});

it('judges the calls of such a file once something loads it', async () => {
  const files = {
    'src/translations.ts': `${IMPORTS} show(t('sent', { count: 2 }));`,
    'src/a.ts': `import './translations';`,
  };
  expect(await check(files)).toEqual([
    'error placeholder-mismatch en sent_one',
    'error placeholder-mismatch en sent_other',
  ]);
});
