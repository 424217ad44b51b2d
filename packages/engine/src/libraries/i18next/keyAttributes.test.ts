import { expect, it } from 'vitest';
import { findingsOf, I18NEXT, messagesFor } from '../../testing/projects.ts';

const check = (page: string, script = '') =>
  findingsOf({
    ...I18NEXT,
    'locales/en.json': messagesFor(['cart.pay', 'cart.hint', 'old']),
    'index.html': page,
    'main.js': `import i18next from 'i18next'; i18next.init({ lng: 'en' }); ${script}`,
  });
const PAGE = '<p data-i18n="[title]cart.hint;cart.pay">Pay</p>';
const OLD = 'warning orphan-keys en old';

it.each([
  PAGE,
  `${PAGE} <!-- <p data-i18n="old"></p> -->`,
  `<p data-i18n='cart.{{ id }}'></p>`,
  `<p data-i18n=cart.pay></p> <p data-i18n="hint" data-i18n-options='{"keyPrefix": "cart"}'></p>`,
])('follows the keys of %s', async (page) => {
  expect(await check(page)).toEqual([OLD]);
});

it('reports a key that only a page has', async () => {
  expect(await check(`${PAGE} <p data-i18n="[html]cart.gone"></p>`)).toEqual([
    'error missing-keys en cart.gone',
    OLD,
  ]);
});

it.each([
  'for (const it of all) it.textContent = i18next.t(it.dataset.i18n);',
  `all.forEach((it) => { const key = it.getAttribute('data-i18n'); it.append(i18next.t(key)); });`,
])('lets the loop that translates the page hide no orphan: %s', async (script) => {
  expect(await check(PAGE, script)).toEqual([OLD]);
});

it('keeps the keys of markup that a script builds', async () => {
  expect(await check(PAGE, 'list.innerHTML = `<li data-i18n="old">${name}</li>`;')).toEqual([]);
});

it('calls no key an orphan if an attribute holds its key as text', async () => {
  expect(await check(`${PAGE} <p data-i18n>old</p>`, `i18next.t('cart.pay')`)).toEqual([]);
});
