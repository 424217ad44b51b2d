import { describe, expect, test } from 'vitest';
import { I18NEXT, messagesFor, NEXT_INTL, sourceOf } from '../testing/projects.ts';
import { runScan } from './runScan.ts';

async function keysFor(files) {
  const { report } = await runScan(sourceOf(files), { config: {} });
  return report.findings.map(({ suggestedKey, keyExists }) =>
    keyExists ? `=${suggestedKey}` : suggestedKey,
  );
}

const markup = (texts) => `<>${texts.map((text) => `<p>${text}</p>`).join('')}</>`;
const component = (setup, ...texts) =>
  `function C${texts.join('').length}() { ${setup}; return ${markup(texts)}; }\n`;
const nextIntl = (messages, code, path = 'src/UserProfile.tsx') =>
  keysFor({
    ...NEXT_INTL,
    'messages/en.json': messages,
    [path]: `import { useTranslations } from 'next-intl';\n${code}`,
  });

test.each([
  [['home.pageTitle'], 'userProfile.saveChanges'],
  [['home.page_title', 'home.sub_title', 'home.oddOne'], 'user_profile.save_changes'],
  [['home.page-title'], 'user-profile.save-changes'],
  [['HOME.PAGE_TITLE'], 'USER_PROFILE.SAVE_CHANGES'],
  [['HomePage.pageTitle'], 'UserProfile.saveChanges'],
  [['page_title', 'sub_title'], 'save_changes'],
  [['Page title', 'Sign in'], 'Save changes'],
  [[], 'userProfile.saveChanges'],
])('follows the style of %j', async (keys, expected) => {
  expect(await nextIntl(messagesFor(keys), component('', 'Save changes'))).toEqual([expected]);
});

test.each([
  ["Don't delete the account", 'dontDeleteAccount'],
  ['Send a message to your whole team', 'sendMessage'],
  ['Größe ändern', 'grosseAndern'],
  ['30 days left', 'daysLeft'],
  ['設定を保存する', 'text'],
])('names "%s" %s', async (text, name) => {
  expect(await nextIntl({}, component('', text), 'app/[locale]/cart/page.tsx')).toEqual([`cart.${name}`]);
});

describe('the namespace', () => {
  test("is that of each component's translator, even one that is not called yet", async () => {
    const code =
      component("const t = useTranslations('cart.summary')", 'Pay now') +
      component("const t = useTranslations('account')", 'Sign out here');
    expect(await nextIntl({}, code)).toEqual(['cart.summary.payNow', 'account.signOutHere']);
  });

  test('is that of the busier of two translators', async () => {
    const setup = "const c = useTranslations('common'), t = useTranslations('cart'); t('a'); t('b'); c('ok')";
    expect(
      await nextIntl(messagesFor(['common.ok', 'cart.a', 'cart.b']), component(setup, 'Pay now')),
    ).toEqual(['cart.payNow']);
  });

  test("is the usual group of the file's keys under a root translator", async () => {
    const setup = "const t = useTranslations(); t('label.a'); t('label.b'); t('message.c')";
    expect(
      await nextIntl(messagesFor(['label.a', 'label.b', 'message.c']), component(setup, 'Pay now')),
    ).toEqual(['label.payNow']);
  });

  test('is the group that a project puts most keys in, for a file without any', async () => {
    const labels = Array.from({ length: 60 }, (_, index) => `label.item${index}`);
    expect(await nextIntl(messagesFor([...labels, 'message.a']), component('', 'Pay now'))).toEqual([
      'label.payNow',
    ]);
  });

  test("is i18next's file and key prefix", async () => {
    const setup = "const { t } = useTranslation('shop', { keyPrefix: 'cart' })";
    const files = {
      ...I18NEXT,
      'locales/en/common.json': messagesFor(['a.b', 'a.c', 'a.d']),
      'locales/en/shop.json': { cart: { items_one: 'One item', items_other: 'Many items' } },
      'src/Cart.tsx': `import { useTranslation } from 'react-i18next';\n${component(setup, 'Pay now', 'Items', 'One item')}`,
    };
    expect(await keysFor(files)).toEqual(['shop:cart.payNow', 'shop:cart.items2', 'shop:cart.oneItem']);
  });
});

describe('a suggested key', () => {
  const inCart = (...texts) => component("const t = useTranslations('cart')", ...texts);

  test('is the existing one for a known text, in reach if possible', async () => {
    const messages = { common: { save: 'Save all', back: 'Go back' }, cart: { keep: 'Save all' } };
    expect(await nextIntl(messages, inCart('Save all', 'Go back'))).toEqual(['=cart.keep', '=common.back']);
  });

  test('is no other key, and no group of keys', async () => {
    const messages = { cart: { payNow: 'Pay today', totals: { net: 'Net' } } };
    expect(await nextIntl(messages, inCart('Pay now', 'Totals'))).toEqual(['cart.payNow2', 'cart.totals2']);
  });

  test('does not lie below a message', async () => {
    const messages = { userProfile: 'Profile', ...messagesFor(['a.b', 'a.c']) };
    expect(await nextIntl(messages, component('', 'Pay now'))).toEqual(['userProfilePage.payNow']);
  });

  test('is shared by equal texts, and by no others', async () => {
    const texts = ['Pay now', 'Pay now!', 'Pay now', 'Show all open orders', 'Show all open orders again'];
    expect(await nextIntl({}, inCart(...texts))).toEqual(
      ['payNow', 'payNow2', 'payNow', 'showAllOpenOrders', 'showAllOpenOrdersAgain'].map(
        (name) => `cart.${name}`,
      ),
    );
  });
});
