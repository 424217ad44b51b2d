import * as fc from 'fast-check';
import { createTranslator } from 'use-intl/core';
import { describe, expect, test } from 'vitest';
import { DEFAULT_DIALECT } from '../strings/defaultDialect.ts';
import { carryBox, cropAround, fitBox } from './boxes.ts';
import { ScreenMatcher } from './ScreenMatcher.ts';

const ICU = { id: 'icu', tags: true };
const at = (y, x = 0) => ({ x, y, width: 100, height: 20 });

/** The names of the keys that a page shows, each with the index of its text. */
async function matchPage(messages, texts, syntax = ICU) {
  const matcher = await ScreenMatcher.create({ ...DEFAULT_DIALECT, syntax });
  const names = Object.keys(messages);
  for (const [id, name] of names.entries()) {
    const key = typeof messages[name] === 'string' ? { texts: [messages[name]] } : messages[name];
    matcher.add({ id, namespace: '', path: name.split('.'), ...key });
  }
  const found = matcher.match(texts.map((text, index) => ({ text, box: at(index * 100) })));
  return Object.fromEntries(found.map(({ keyId, box }) => [names[keyId], box.y / 100]));
}

describe('a message', () => {
  test.for([
    ['Your cart', '  Your\n\u00A0cart '],
    ['Straße ändern', 'STRASSE ÄNDERN'],
    ['Giriş yapın', 'GİRİŞ YAPIN'],
    ['Σύνδεση χρήστης', 'ΣΥΝΔΕΣΗ ΧΡΗΣΤΗΣ'],
    ['Pay now', 'Pay Now'],
    ['Ver\u00ADsand &amp; Zahlung', 'Versand & Zahlung'],
    ['Email', 'Email *'],
    ['Hello, {name}!', 'Hello, \u2068Ada Lovelace\u2069!'],
    ['{count, plural, =0 {No items} one {# item} other {# items}}', 'No items'],
    ['{count, plural, one {# item} other {# items}}', '1,200 items'],
    ['{who, select, she {She paid {sum}} other {They paid {sum}}}', 'They paid €5.00'],
    ['Read the <link>terms</link> first', 'Read the terms first'],
    ['<icon></icon> Save', 'Save'],
    ['One line<br></br>and another', 'One line and another'],
    ['{from} of {total}', '3 of 12'],
    ['{name}さんのカート', '田中さんのカート'],
    ['{count, plural, other {#件}}', '3件'],
    ['Price (.*) for {name} [a-z]+', 'Price (.*) for Ada [a-z]+'],
    ['Hello, {{name}}!', 'Hello, Ada!', { id: 'i18next' }],
    ['Read <1>the terms</1><br/>first', 'Read the terms first', { id: 'i18next' }],
    ['no cars | one car | {n} cars', '7 cars', { id: 'vue-i18n', isLegacy: false, ruledLocales: [] }],
    ['Signed in as %s', 'Signed in as ada', { id: 'placeholders', style: '%s', trims: false }],
    ['Read the <b>terms</b>', 'Read the terms', DEFAULT_DIALECT.syntax],
  ])('%j is found in %j', async ([message, text, syntax]) => {
    expect(await matchPage({ key: message }, ['Other words', text], syntax)).toEqual({ key: 1 });
  });

  test.for([
    ['{name}', 'Anything'],
    ['{a} {b}', 'Any thing'],
    ['{a}: {b}', 'Total: 5'],
    ['{from} of {total}', 'Terms of service'],
    ['{count, plural, other {# items}}', 'Popular items'],
    ['Delete {name}', 'Delete your account to remove all of your data'],
    ['{number}days', 'holidays'],
    ['Hello, {name}!', 'Hello, !'],
    ['Save', 'Save changes'],
    ['10', '10'],
    ['Broken {', 'Broken {'],
  ])('%j is not found in %j', async ([message, text]) => {
    expect(await matchPage({ key: message }, [text])).toEqual({});
  });

  test('is found in whatever the runtime makes of it', async () => {
    const word = fc.stringMatching(/^[a-zäöüя]{6,9}$/u);
    const part = fc.oneof(
      word,
      word.map((text) => `<b>${text}</b>`),
      word.map((text) => `{name} ${text}`),
      fc.tuple(word, word).map(([one, other]) => `{n, plural, one {# ${one}} other {# ${other}}}`),
    );
    const parts = fc.array(part, { minLength: 1, maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(parts, fc.nat(5000), fc.boolean(), async (all, n, isUpper) => {
        const messages = { key: all.join(' ') };
        const t = createTranslator({ locale: 'en', messages });
        const text = t.markup('key', { n, name: 'Ada', b: (inner) => inner });
        expect(await matchPage(messages, [isUpper ? text.toUpperCase() : text])).toEqual({ key: 0 });
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test('with hundreds of placeholders and choices neither hangs nor matches by chance', async () => {
    const messages = {
      gaps: `${'{x} aa '.repeat(300)}b {x}`,
      choices: '{x, select, a {aa } other {bb }}'.repeat(200),
    };
    expect(await matchPage(messages, ['aa '.repeat(660)])).toEqual({});
  });
});

describe('among several keys', () => {
  const SHOP = {
    'cart.title': 'Your cart',
    'cart.save': 'Save',
    'cart.remove': 'Remove {item}',
    'account.title': 'Your account',
    'account.save': 'Save',
    'billing.title': 'Invoices',
    'billing.save': 'Save',
  };

  test('the one that says most of the text wins', async () => {
    const messages = { any: 'Delete {name}', exact: 'Delete all', longer: 'Delete {name} for good' };
    expect(await matchPage(messages, ['Delete all', 'Delete it for good'])).toEqual({ exact: 0, longer: 1 });
  });

  test('a shared text goes to the key whose neighbours are nearest', async () => {
    expect(await matchPage(SHOP, ['Your cart', 'Save', '', '', 'Your account', 'Save'])).toEqual({
      'cart.title': 0,
      'cart.save': 1,
      'account.title': 4,
      'account.save': 5,
    });
  });

  test('keys that one file uses are neighbours', async () => {
    const used = (text, file) => ({ texts: [text], files: [file] });
    const messages = {
      a: used('Save', 'Cart.tsx'),
      b: used('Save', 'Bill.tsx'),
      c: used('Invoices', 'Bill.tsx'),
    };
    expect(await matchPage(messages, ['Invoices', 'Save'])).toEqual({ c: 0, b: 1 });
  });

  test('a key that code uses wins over an orphan', async () => {
    const messages = { old: { texts: ['Save'], isOrphan: true }, current: 'Save' };
    expect(await matchPage(messages, ['Save'])).toEqual({ current: 0 });
  });

  test('none gets a text that nothing decides', async () => {
    expect(await matchPage(SHOP, ['Save'])).toEqual({});
  });

  test('a row of buttons is not taken for a message with a value', async () => {
    const matcher = await ScreenMatcher.create(DEFAULT_DIALECT);
    for (const [id, text] of ['Delete {name}', 'Cancel'].entries())
      matcher.add({ id, namespace: '', path: [`key${id}`], texts: [text] });
    const row = [
      { text: 'Delete Cancel', box: at(0) },
      { text: 'Cancel', box: at(0, 50) },
    ];
    expect(matcher.match(row)).toEqual([{ keyId: 1, box: at(0, 50) }]);
  });

  test('a short message around free words needs a neighbour', async () => {
    expect(await matchPage(SHOP, ['Invoices', 'Remove filter'])).toEqual({ 'billing.title': 0 });
    expect(await matchPage(SHOP, ['Your cart', 'Remove socks'])).toEqual({
      'cart.title': 0,
      'cart.remove': 1,
    });
  });
});

describe('boxes', () => {
  const page = { width: 1280, height: 2000 };

  test('are cut to the image', () => {
    expect(fitBox({ x: -10, y: 1990.4, width: 50, height: 50 }, page)).toEqual({
      x: 0,
      y: 1990,
      width: 40,
      height: 10,
    });
    expect(fitBox(at(2000), page)).toBeNull();
  });

  test('are inside their crop, which is inside the image', () => {
    const side = fc.integer({ min: 1, max: 2500 });
    fc.assert(
      fc.property(fc.record({ x: fc.nat(1279), y: fc.nat(1999), width: side, height: side }), (given) => {
        const box = fitBox(given, page);
        const crop = cropAround(box, page);
        expect(crop.x).toBeGreaterThanOrEqual(0);
        expect(crop.y + crop.height).toBeLessThanOrEqual(page.height + 1e-6);
        expect(Math.min(box.x - crop.x, box.y - crop.y)).toBeGreaterThan(-1e-6);
        expect(crop.x + crop.width - box.x - box.width).toBeGreaterThan(-1e-6);
        expect(crop.y + crop.height - box.y - box.height).toBeGreaterThan(-1e-6);
      }),
      { seed: 1 },
    );
  });

  test('move with the nearest string, unless the layout is another', () => {
    const screen = (...tops) => ({ ...page, keys: tops.map((y, keyId) => ({ keyId, box: at(y) })) });
    expect(carryBox(at(540), screen(0, 500), screen(0, 700))).toEqual(at(740));
    expect(carryBox(at(540), screen(), screen())).toEqual(at(540));
    expect(carryBox(at(540), screen(), { ...screen(), height: 900 })).toBeNull();
    expect(carryBox(at(540), screen(0), { ...screen(0), width: 375 })).toBeNull();
  });
});
