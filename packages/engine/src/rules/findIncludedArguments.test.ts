import { createInstance } from 'i18next';
import { expect, it } from 'vitest';
import { findingsOf, I18NEXT, i18nextComponent } from '../testing/projects.ts';

const PARTS = { hello: 'Hello {{name}}', outer: '$t(hello)!', brand: 'Parcel' };
const check = (code: string, en: string, more = {}) =>
  findingsOf({
    ...I18NEXT,
    'locales/en.json': { ...PARTS, k: en },
    'src/Page.tsx': i18nextComponent(code),
    ...more,
  }).then((lines) => lines.filter((line) => line.startsWith('error')));

it.each([
  ['$t(hello), welcome', {}],
  ['$t(hello), welcome', { name: 'Ann' }],
  ['$t(outer) Welcome', {}],
  ['$t(hello, {"name": "you"}), welcome', {}],
  ['$t(hello, {"name": "{{who}}"}), welcome', { who: 'Ann' }],
  ['$t(brand) welcomes you', {}],
])('agrees with i18next on whether %j lacks a value, given %j', async (message, values) => {
  const i18n = createInstance();
  await i18n.init({ lng: 'en', resources: { en: { translation: { ...PARTS, k: message } } } });
  const isBroken = i18n.t('k', values).includes('{{');
  expect(await check(`t('k', ${JSON.stringify(values)})`, message)).toEqual(
    isBroken ? ['error placeholder-mismatch en k'] : [],
  );
});

it.each([
  ['$t(hello), welcome', 'Hallo {{name}}, willkommen', []],
  ['Hello {{name}}, welcome', '$t(hello), willkommen', []],
  ['$t(brand) greets {{name}}', '$t(brand) grüßt', ['error placeholder-mismatch de k']],
  ['$t(brand) greets', '$t(brand) grüßt {{name}}', ['error placeholder-mismatch de k']],
])('compares %j with %j through what they include', async (en, de, expected) => {
  expect(await check(`t('k', props.values)`, en, { 'locales/de.json': { ...PARTS, k: de } })).toEqual(
    expected,
  );
});

it('gets through a message that includes itself', async () => {
  expect(await check(`t('k')`, '$t(k) $t(hello)')).toEqual(['error placeholder-mismatch en k']);
});
