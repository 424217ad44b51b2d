import { expect, it } from 'vitest';
import { doctor, type Files, findingsOf, I18NEXT, i18nextComponent } from '../../testing/projects.ts';

const project = (more: Files): Files => ({
  ...I18NEXT,
  'locales/en/translation.json': { a: 'A' },
  'locales/en/views/shop.json': { b: 'B', c: 'C', d: 'D' },
  'locales/de/translation.json': { a: 'A' },
  'src/Page.tsx': i18nextComponent(`t('a'); t('views/shop:' + props.key);`),
  ...more,
});

it('reports a missing file once, and counts all its keys against the score', async () => {
  const { report } = await doctor(project({}));
  expect(report.findings).toMatchObject([
    { rule: 'namespace-coverage', severity: 'error', locale: 'de', key: 'views/shop' },
  ]);
  expect(report.languages).toEqual([
    { locale: 'en', total: 4, translated: 4 },
    { locale: 'de', total: 4, translated: 1 },
  ]);
  expect(report.score.categories.coverage).toBe(63);
});

it('reports a namespace that exists only in the code once', async () => {
  const more = {
    'locales/de/views/shop.json': { b: 'B', c: 'C', d: 'D' },
    'src/Cart.tsx': i18nextComponent(`t('cart:a'); t('cart:b');`),
  };
  expect(await findingsOf(project(more))).toEqual(['error namespace-coverage en cart']);
});

it('takes null, and a group in place of a message, as missing', async () => {
  expect(
    await findingsOf(project({ 'locales/de/views/shop.json': { b: null, c: { x: 'X' }, d: 'D' } })),
  ).toEqual(['error missing-keys de views/shop:b', 'error missing-keys de views/shop:c']);
});

it('checks the configured target languages only, even one without files', async () => {
  expect(await findingsOf(project({}), { config: { targetLanguages: ['fr'] } })).toEqual([
    'error namespace-coverage fr translation',
    'error namespace-coverage fr views/shop',
  ]);
});
