import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findCandidates } from './findCandidates.ts';

const app = (...texts) => [{ source: 'en.json', blocks: texts.map((text) => ({ role: 'message', text })) }];
const page = (source, ...blocks) => ({
  source,
  blocks: blocks.map((block) => (typeof block === 'string' ? { role: 'body', text: block } : block)),
});
const find = (documents, options = {}) => findCandidates({ documents, locale: 'en', limit: 50, ...options });
const termsIn = (documents, options) => find(documents, options).map(({ term }) => term);

const BILLING = app(
  'Invoices',
  'Save',
  'Cancel',
  'Settings',
  'Save your changes before you close this page.',
  'An error occurred. Please try again.',
  'Error while saving the settings.',
  'Delete this invoice?',
  'The invoice was sent with Ledgerly.',
  'No invoices yet',
  'Welcome to Ledgerly',
  'Purchase orders',
  'Add a purchase order',
  'This purchase order has no VAT.',
  'With VAT',
);

describe('in an app', () => {
  it('proposes its own words and none that every interface has', () => {
    expect(termsIn(BILLING).slice(0, 4).toSorted()).toEqual(['Ledgerly', 'VAT', 'invoice', 'purchase order']);
    expect(termsIn(BILLING).join()).not.toMatch(/save|cancel|setting|error|please|page|change/i);
  });

  it('merges inflections, and gives the evidence', () => {
    expect(find(BILLING).find(({ term }) => term === 'invoice')).toMatchObject({
      kind: 'domain',
      frequency: 4,
      doNotTranslate: false,
      caseSensitive: false,
      sources: ['en.json'],
      sourceCount: 1,
      examples: expect.arrayContaining([{ text: 'The invoice was sent with Ledgerly.', source: 'en.json' }]),
    });
  });

  it('keeps the capitals of an acronym that is only used in the plural', () => {
    const found = find(app('CPUs', 'Manage your CPUs here.', 'There are no CPUs yet.'));
    expect(found).toMatchObject([{ term: 'CPU', doNotTranslate: true, caseSensitive: true }]);
  });

  it('marks a name as a brand that is not translated', () => {
    expect(find(BILLING).find(({ term }) => term === 'Ledgerly')).toMatchObject({
      kind: 'brand',
      doNotTranslate: true,
      caseSensitive: true,
    });
  });

  it('drops a word that only occurs inside a longer term', () => {
    expect(termsIn(BILLING)).not.toContain('purchase');
  });

  it('fills the limit with terms that are not known in any form', () => {
    const terms = termsIn(BILLING, { limit: 3, isKnown: (term) => term.toLowerCase() === 'invoices' });
    expect(terms.toSorted()).toEqual(['Ledgerly', 'VAT', 'purchase order']);
  });

  it.each([
    ['Webhooks', 'webhook'],
    ['Policies', 'policy'],
    ['Batches', 'batch'],
  ])('counts %s as %s', (plural, singular) => {
    const [first] = find(app(plural, `Delete this ${singular}?`, `The ${singular} was removed.`));
    expect(first).toMatchObject({ term: singular, frequency: 3 });
  });

  it.each([
    ['Hashtags', 'hashtag'],
    ['Subtasks', 'subtask'],
    ['Analytics', 'analytics'],
    ['Network I/O', 'network I/O'],
  ])('shows %s as %s', (label, term) => {
    expect(termsIn(app(label, label))).toContain(term);
  });

  it.each(['C++', 'C#', 'Node.js', 'iOS', 'Kubernetes', '2FA'])('keeps the spelling of %s', (name) => {
    expect(termsIn(app(`This needs ${name}.`, `Learn about ${name} here`, `Works with ${name}`))).toContain(
      name,
    );
  });

  it('finds nothing in addresses, identifiers, numbers and placeholders', () => {
    const text = 'https://ledgerly.example/invoices max_wal_size ada@ledgerly.example 10px v2.1 \uFFFC';
    expect(termsIn(app(text, `See ${text}`, `${text} again`))).toEqual([]);
  });
});

describe('on a site', () => {
  const footer = 'Our newsletter brings you a newsletter digest.';
  const pages = [
    page(
      '/a',
      { role: 'heading', text: 'Tablespaces' },
      'Costs vary. A tablespace lives on one disk. So it is.',
      footer,
    ),
    page('/b', 'Move the tablespace when its disk is full.', footer),
    page('/c', 'Each tablespace has an owner.', footer),
    ...Array.from({ length: 20 }, (_, index) => page(`/more/${index}`, footer)),
  ];

  it('counts a block that pages repeat once', () => {
    const candidates = find(pages);
    expect(candidates[0]).toMatchObject({ term: 'tablespace', frequency: 4, sources: ['/a', '/b', '/c'] });
    expect(candidates.filter(({ frequency }) => frequency > 4)).toEqual([]);
  });

  it('quotes single sentences from different pages', () => {
    expect(find(pages)[0].examples).toEqual([
      { text: 'Move the tablespace when its disk is full.', source: '/b' },
      { text: 'Each tablespace has an owner.', source: '/c' },
      { text: 'A tablespace lives on one disk.', source: '/a' },
    ]);
  });

  it('is not led by an index that quotes one heading many times', () => {
    const index = page(
      '/index',
      ...Array.from({ length: 60 }, (_, row) => `entry${row} lookup, Viewing Statistics`),
    );
    const terms = termsIn([...pages, index]);
    expect(terms[0]).toBe('tablespace');
    expect(terms).not.toContain('Viewing Statistics');
  });

  it('leaves out the people whom release notes credit', () => {
    const notes = ['Fix the planner', 'Speed up the planner', 'Mend a planner crash'];
    const terms = termsIn(
      notes.map((note, index) => page(`/${index}`, `${note} for all users (Grace Hopper)`)),
    );
    expect(terms).toContain('planner');
    expect(terms.join()).not.toMatch(/grace|hopper/i);
  });
});

it.each([
  [
    'de',
    'Rechnung',
    ['Rechnungen', 'Wähle eine Rechnung', 'Wähle die Einstellungen', 'Wähle aus: Rechnung speichern'],
  ],
  [
    'fr',
    'carte de crédit',
    ['Cartes de crédit', 'Supprimer la carte de crédit', "Erreur d'une carte de crédit"],
  ],
  ['es', 'factura', ['Facturas', 'Eliminar la factura', 'Error al guardar la factura']],
  ['ru', 'накладка', ['Накладки', 'Удалить накладку', 'Накладка удалена', 'Ошибка в настройках']],
  ['ja', '請求書', ['請求書', '請求書を削除しますか', '請求書の設定を保存しました']],
  ['zh-CN', '发票', ['发票', '删除发票', '无法保存发票的设置']],
])('finds the subject of an app in %s', (locale, term, texts) => {
  expect(termsIn(app(...texts), { locale })).toEqual([term]);
});

it('gives well-formed, ordered candidates for any text in any locale', () => {
  const word = fc.oneof(
    fc.constantFrom(
      'invoice',
      'Invoices',
      'the',
      'constructor',
      '__proto__',
      'İş',
      '請求書',
      '\uFFFC',
      '.',
      '\uD800',
    ),
    fc.string({ unit: 'grapheme', maxLength: 6 }),
  );
  const text = fc.array(word, { maxLength: 8 }).map((words) => words.join(' '));
  const locale = fc.constantFrom('en', 'tr', 'ja', 'zh', 'constructor', '');
  const block = fc.record({
    role: fc.constantFrom('message', 'body', 'heading'),
    text,
    translations: fc.dictionary(locale, text),
  });
  fc.assert(
    fc.property(fc.array(block, { maxLength: 20, size: 'max' }), locale, (blocks, language) => {
      const candidates = find([{ source: 'a', blocks }], { locale: language, limit: 5 });
      const scores = candidates.map(({ score }) => score);
      expect(scores.length).toBeLessThanOrEqual(5);
      expect(scores).toEqual(scores.toSorted((a, b) => b - a));
      for (const { term, score, examples } of candidates) {
        expect(score > 0 && score < 1).toBe(true);
        expect(term.isWellFormed() && examples[0].text.isWellFormed()).toBe(true);
      }
    }),
    { seed: 6, numRuns: 150 },
  );
});

describe('on a small site', () => {
  it.each(['Storm Radar', 'Flight Deck', 'Night Shift', 'Live View'])(
    'keeps %s whole, with its capitals',
    (name) => {
      const candidates = find([
        page(
          '/',
          { role: 'heading', text: name },
          `Open the ${name} to see each workspace in Skylark.`,
          `The ${name} lists every Smart Inbox.`,
          'Pay for Skylark by the month.',
        ),
      ]);
      expect(candidates).toContainEqual(expect.objectContaining({ term: name, kind: 'feature' }));
      expect(candidates).toContainEqual(expect.objectContaining({ term: 'Skylark', kind: 'brand' }));
      expect(candidates.map(({ term }) => term.toLowerCase())).not.toContain(
        name.toLowerCase().split(' ')[1],
      );
    },
  );
});
