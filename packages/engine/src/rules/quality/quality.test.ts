import { describe, expect, it } from 'vitest';
import { doctor, NEXT_INTL, nextIntlComponent } from '../../testing/projects.ts';

/** Judges one translation. By default the call passes values that cannot be known. */
async function judge(
  source: string,
  translation: string,
  { locale = 'de', code = `t.rich('k', props.values);` } = {},
) {
  const { report } = await doctor({
    ...NEXT_INTL,
    'messages/en.json': { k: source },
    [`messages/${locale}.json`]: { k: translation },
    'app/page.tsx': nextIntlComponent(code),
  });
  return report.findings.map(
    ({ severity, rule, locale: where, message }) => `${severity} ${rule} ${where}: ${message}`,
  );
}

const DAYS = '{n, plural, one {# day} other {# days}}';

describe('placeholder-mismatch', () => {
  it('names what was renamed', async () => {
    expect(await judge('Hi {name}', 'Hallo {nom}')).toEqual([
      'error placeholder-mismatch de: The translation uses {nom}, which the source message does not have, and leaves out {name}.',
    ]);
  });

  it('explains an apostrophe that quotes a placeholder', async () => {
    expect(await judge('By {name}', "D'{name}")).toEqual([expect.stringContaining('apostrophe')]);
  });

  it('accepts an extra placeholder only if every call passes it', async () => {
    const passing = `t('k', { city });`;
    expect(await judge('Hi', 'Hallo {city}', { code: passing })).toEqual([]);
    expect(await judge('Hi', 'Hallo {city}', { code: `${passing} t('k');` })).toEqual([
      expect.stringMatching(/^error.*\{city\}/),
    ]);
  });

  it('reports a call that does not pass what the source needs', async () => {
    expect(await judge('Hi {name}', 'Hallo {name}', { code: `t('k', { user });` })).toEqual([
      'error placeholder-mismatch en: The call does not pass {name}, which its message needs.',
    ]);
  });

  it.each([`t('k', { ...props });`, `t.raw('k');`, `t('k').replace('{name}', props.name);`])(
    'trusts %s',
    async (code) => {
      expect(await judge('Hi {name}', 'Hallo {name}', { code })).toEqual([]);
    },
  );

  it('accepts a language that needs no plural or gender, but not one that loses the number', async () => {
    expect(await judge(DAYS, '{n}日', { locale: 'ja' })).toEqual([]);
    expect(await judge('{g, select, female {She} other {They}} left', 'Ayrıldı', { locale: 'tr' })).toEqual(
      [],
    );
    expect(await judge(DAYS, '{n, plural, one {Tag} other {Tage}}')).toEqual([
      expect.stringContaining('leaves out {n}'),
    ]);
  });
});

describe('message-syntax', () => {
  it('shows where a message breaks, and adds no other finding', async () => {
    expect(await judge('Hi {name}', 'Hallo {name')).toEqual([
      'error message-syntax de: The message cannot be formatted: a brace is not closed at "{name".',
    ]);
  });

  it('blames a broken source, not its translation', async () => {
    expect(await judge('Hi {name', 'Hallo {name}')).toEqual([
      expect.stringMatching(/^error message-syntax en/),
    ]);
  });
});

describe('plural-forms', () => {
  it.each([
    [
      'pl',
      '{n, plural, one {# dzień} other {# dni}}',
      /^warning.*"few" \(as for 2\) and "many" \(as for 5\)/,
    ],
    ['cz', '{n, plural, one {# den} other {# dní}}', /^warning.*"few"/],
    ['ga-IE', '{n, plural, one {# bhliain} other {# bliain}}', /^warning.*"two"/],
    ['be', '{n, plural, one {# дзень} other {# дзён}}', /^warning.*"few"/],
    ['ru-KZ', '{n, plural, one {# день} other {# дней}}', /^warning.*"few"/],
    ['ga-ES', '{n, plural, un {# día} other {# días}}', /^error.*"un"/],
    ['fr', '{n, plural, one {# jour} other {# jours}}', /^info.*"many"/],
    ['ru', '{n, plural, other {Дней: #}}', /^info/],
    ['de', '{n, plural, eins {# Tag} other {# Tage}}', /^error.*"eins"/],
  ])('judges %s by its own forms', async (locale, translation, expected) => {
    expect(await judge(DAYS, translation, { locale })).toEqual([expect.stringMatching(expected)]);
  });

  it.each([
    ['de', '{n, plural, =1 {Ein Tag} other {# Tage}}'],
    ['ja', '{n, plural, other {#日}}'],
    ['zun', '{n, plural, other {# x}}'],
    ['ga-ES', '{n, plural, one {# día} other {# días}}'],
    ['br_BR', '{n, plural, one {# dia} other {# dias}}'],
    ['kab-KAB', '{n, plural, one {# ass} other {# ussan}}'],
  ])('accepts %s with %s', async (locale, translation) => {
    expect(await judge(DAYS, translation, { locale })).toEqual([]);
  });

  it('reports a select branch whose name was translated', async () => {
    expect(
      await judge('{g, select, female {She} other {They}}', '{g, select, weiblich {Sie} other {Man}}'),
    ).toEqual([expect.stringMatching(/^warning plural-forms de.*"female"/)]);
  });
});

describe('tag-mismatch', () => {
  it('warns about a dropped tag', async () => {
    expect(await judge('See <link>terms</link>', 'Siehe AGB')).toEqual([
      expect.stringMatching(/^warning tag-mismatch.*<link>/),
    ]);
  });

  it('only warns where production prints the tag', async () => {
    expect(await judge("In '<head>'", 'Im <head>…</head>', { code: `t('k');` })).toEqual([
      expect.stringMatching(/^warning tag-mismatch.*<head>/),
    ]);
  });

  it('reports a call that does not supply a tag', async () => {
    expect(await judge('<b>Hi</b>', '<b>Hallo</b>', { code: `t.rich('k', { i });` })).toEqual([
      'error tag-mismatch en: The call does not supply <b>, which its message uses.',
    ]);
  });
});

describe('empty-translation', () => {
  it('reports white space, and adds no other finding', async () => {
    expect(await judge('<b>Hi</b> {name}', ' ')).toEqual([expect.stringMatching(/^error empty-translation/)]);
  });

  it('accepts an empty translation of an empty source', async () => {
    expect(await judge('', '')).toEqual([]);
  });
});

describe('source-identical', () => {
  it.each([
    ['Choose a seat for your journey', 'warning'],
    ['Save changes', 'info'],
    ['Rock and Roll', 'info'],
  ])('reports %j as %s', async (text, severity) => {
    expect(await judge(text, text)).toEqual([expect.stringContaining(`${severity} source-identical`)]);
  });

  it.each([
    'Status',
    'Google Drive',
    'OK',
    '{a} / {b}',
    'https://example.com/a b',
    'MMM d, yyyy h:mm aaa',
    'you@example.com',
  ])('accepts %j', async (text) => {
    expect(await judge(text, text)).toEqual([]);
  });

  it('accepts a regional variant of the source language', async () => {
    expect(await judge('Choose a seat for today', 'Choose a seat for today', { locale: 'en-GB' })).toEqual(
      [],
    );
  });
});

describe('length-limit', () => {
  const code = `// i18n: Button, max 10 characters\nt.rich('k', props.values);`;

  it('reports a translation over the limit of a note', async () => {
    expect(await judge('Buy', 'Jetzt kaufen', { code })).toEqual([
      'error length-limit de: The text has 12 characters, and its note allows 10.',
    ]);
  });

  it('counts what a reader sees', async () => {
    expect(await judge('<b>Buy</b> {item}', '<b>Kaufen 👨‍👩‍👧</b> {item}', { code })).toEqual([]);
  });
});

describe('length-ratio', () => {
  const source = 'Your changes were saved and will be visible in a few minutes.';

  it('notes a translation that is a fraction of its source', async () => {
    expect(await judge(source, 'Fertig')).toEqual([expect.stringMatching(/^info length-ratio/)]);
  });

  it('accepts dense scripts and short labels', async () => {
    expect(await judge(source, '更改已保存，稍后可见。', { locale: 'zh' })).toEqual([]);
    expect(await judge('FAQ', 'Häufig gestellte Fragen')).toEqual([]);
  });
});
