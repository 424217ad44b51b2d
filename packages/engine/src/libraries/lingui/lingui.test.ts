import { generateMessageId } from '@lingui/message-utils/generateMessageId';
import { expect, it } from 'vitest';
import { doctor, type Files, findingsOf } from '../../testing/projects.ts';

const IMPORTS = `import { t, msg, plural } from '@lingui/core/macro';
import { Trans, Plural } from '@lingui/react/macro';
import { Trans as Runtime, useLingui } from '@lingui/react';
import { i18n } from '@lingui/core';\n`;

const po = (messages: Record<string, string>) =>
  Object.entries(messages)
    .map(([id, text]) => `msgid ${JSON.stringify(id)}\nmsgstr ${JSON.stringify(text)}\n`)
    .join('\n');

function project(code: string, catalogs: Record<string, string>, more: Files = {}): Files {
  return {
    'package.json': { dependencies: { '@lingui/core': '^5', '@lingui/react': '^5' } },
    'src/App.tsx': IMPORTS + code,
    ...Object.fromEntries(
      Object.entries(catalogs).map(([locale, text]) => [`src/locales/${locale}/messages.po`, text]),
    ),
    ...more,
  };
}

it('ties macros to their source text, and finds what is new, gone and untranslated', async () => {
  const catalogs = {
    en: po({ 'Hi {name}': '', 'Read <0>this</0>': '', Gone: '' }),
    de: po({ 'Hi {name}': '', Gone: 'Weg' }),
  };
  expect(
    await findingsOf(project('t`Hi ${name}`; <Trans>Read <a>this</a></Trans>; t`New`.trim();', catalogs)),
  ).toEqual([
    'error missing-keys de Read <0>this</0>',
    'warning empty-translation de Hi {name}',
    'warning missing-keys en New',
    'warning orphan-keys en Gone',
  ]);
});

it('keeps messages of different contexts apart', async () => {
  const en = `msgctxt "door"\n${po({ Open: '' })}\nmsgctxt "shop"\n${po({ Open: '' })}`;
  const { report } = await doctor(project('<Trans context="door">Open</Trans>', { en }));
  expect(report.findings.map(({ message }) => message)).toEqual(['No code uses "Open" (context "shop").']);
});

it('finds no hardcoded text inside macros, but does beside them', async () => {
  const code = `msg({ message: 'Your cart', comment: 'A title' });
    <div title="Outside text"><Plural value={n} one={<b>One book</b>} other="Books" /></div>`;
  const en = po({ 'Your cart': '', '{n, plural, one {<0>One book</0>} other {Books}}': '' });
  expect(await findingsOf(project(code, { en }))).toEqual(['warning hardcoded-attribute Outside text']);
});

it('lets a descriptor that cannot be followed hide no orphan', async () => {
  const code =
    'export const a = msg`Kept`; export function C(props) { const { _ } = useLingui(); return _(props.label); }';
  expect(await findingsOf(project(code, { en: po({ Kept: '', Gone: '' }) }))).toEqual([
    'warning orphan-keys en Gone',
  ]);
});

it('follows ids through the runtime API', async () => {
  const code =
    'i18n._("a.hi"); i18n.t({ id: "a.bye", values: { name } }); i18n._(`state.${id}`); <Runtime id="a.lost" />';
  const en = po({ 'a.hi': 'Hi {name}', 'a.bye': 'Bye {name}', 'state.on': 'On', 'a.old': 'Old' });
  expect(await findingsOf(project(code, { en }))).toEqual([
    'error missing-keys en a.lost',
    'error placeholder-mismatch en a.hi',
    'warning orphan-keys en a.old',
  ]);
});

it('reads JSON catalogs of both styles by the hash of each message', async () => {
  const id = generateMessageId('Hi {name}', 'mail');
  const files = {
    'locales/en.json': { [id]: '' },
    'locales/de.json': {
      [id]: { translation: 'Hallo {nom}', origin: [['a', 1]] },
      old: { translation: 'Alt', obsolete: true },
    },
  };
  expect(await findingsOf(project('t({ message: `Hi ${name}`, context: "mail" })', {}, files))).toEqual([
    `error placeholder-mismatch de ${id}`,
  ]);
});

it('takes the source from the code where it has no catalog, and no compiled catalog for a locale file', async () => {
  const compiled = { 'src/locales/de/messages.json': { messages: { abcdef: ['x'] } } };
  const { report } = await doctor(project('t`One`; t`Two`', { de: po({ One: 'Eins' }) }, compiled));
  expect(report.summary).toMatchObject({ sourceLocale: 'en', keys: 2, locales: 2 });
  expect(report.findings).toMatchObject([{ rule: 'missing-keys', key: 'Two', locale: 'de' }]);
});

const SETTINGS = {
  sourceLocale: 'de',
  locales: ['de', 'fr', 'fr-CA', 'zu'],
  pseudoLocale: 'zu',
  fallbackLocales: { 'fr-CA': 'fr' },
};

it.each<Files>([
  {
    'lingui.config.ts': `import { defineConfig } from '@lingui/cli'; export default defineConfig(${JSON.stringify(SETTINGS)})`,
  },
  { 'lingui.config.js': `module.exports = ${JSON.stringify(SETTINGS)}` },
  { '.linguirc': SETTINGS },
  { 'package.json': { dependencies: { '@lingui/core': '5' }, lingui: SETTINGS } },
])('reads the source, pseudo, fallback and shipped locales from %o', async (config) => {
  const empty = po({ Hallo: '' });
  const catalogs = { de: empty, fr: po({ Hallo: 'Salut' }), 'fr-CA': empty, zu: empty, en: '' };
  expect(await findingsOf(project('t`Hallo`', catalogs, config))).toEqual(['warning missing-keys en Hallo']);
});

it('checks all the catalogs that the config lists', async () => {
  const catalogs = [{ path: '<rootDir>/shop/{locale}' }, { path: 'admin/text.{locale}' }];
  const files = {
    '.linguirc': { locales: ['en', 'de'], catalogs },
    'shop/en.po': po({ Buy: '' }),
    'shop/de.po': po({ Buy: 'Kaufen' }),
    'admin/text.en.po': po({ Ban: '' }),
    'admin/text.de.po': '',
  };
  expect(await findingsOf(project('t`Buy`; t`Ban`', {}, files))).toEqual([
    'error missing-keys de admin/text:Ban',
  ]);
});

it('puts the plurals of po-gettext together again', async () => {
  const icu = '{n, plural, one {# day} other {# days}}';
  const entry = (...forms: string[]) =>
    `#. js-lingui:${new URLSearchParams({ icu, pluralize_on: 'n' })}\nmsgid "# day"\nmsgid_plural "# days"\n` +
    forms.map((text, index) => `msgstr[${index}] "${text}"\n`).join('');
  const catalogs = {
    en: entry('', ''),
    pl: entry('# dzień', '# dni', '# dni'),
    de: entry('# Tag', '{x} Tage'),
  };
  const { report } = await doctor(project('plural(n, { one: "# day", other: "# days" })', catalogs));
  expect(report.findings).toMatchObject([{ rule: 'placeholder-mismatch', locale: 'de', key: icu, line: 2 }]);
});

it('accepts a bare quote as Lingui does, but no code page', async () => {
  const latin = Buffer.from(
    'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=ISO-8859-1\\n"\n\nmsgid "Tea"\nmsgstr "Thé"',
    'latin1',
  );
  const catalogs = { en: po({ Tea: '' }), de: 'msgid "Tea"\nmsgstr "Ein "Tee""' };
  expect(await findingsOf(project('t`Tea`', catalogs, { 'src/locales/fr/messages.po': latin }))).toEqual([
    'error file-encoding fr',
  ]);
});

it.each([
  ['Lies <0>das<0>', ['error tag-mismatch de Read <0>this</0>']],
  ['Lies <0 />', ['error tag-mismatch de Read <0>this</0>']],
  ['Lies <0>das</0> <b>jetzt</b>', ['warning tag-mismatch de Read <0>this</0>']],
  ['Lies <0>das</0> in < 5 Minuten', []],
])('judges the tags of %s by what is printed', async (text, findings) => {
  const catalogs = { en: po({ 'Read <0>this</0>': '' }), de: po({ 'Read <0>this</0>': text }) };
  expect(await findingsOf(project('<Trans>Read <a>this</a></Trans>', catalogs))).toEqual(findings);
});

it('reads the macros in the script of a Vue file', async () => {
  const vue = `<template><p>{{ hi }}</p></template><script setup lang="ts">${IMPORTS}const hi = t\`Hi \${name}\`;</script>`;
  expect(
    await findingsOf(project('', { en: po({ 'Hi {name}': '', Gone: '' }) }, { 'src/Hi.vue': vue })),
  ).toEqual(['warning orphan-keys en Gone']);
});

it('takes the source text of an id from the runtime call', async () => {
  const code = 'i18n._({ id: "a.hi", message: "Hi {name}", values: { name } })';
  expect(await findingsOf(project(code, { de: po({ 'a.hi': 'Hallo' }) }))).toEqual([
    'error placeholder-mismatch de a.hi',
  ]);
});

it('finds a config that lies beside the catalogs, not above them', async () => {
  const settings = { sourceLocale: 'de', catalogs: [{ path: '../src/locales/{locale}/messages' }] };
  const catalogs = { de: po({ Hallo: '' }), en: po({ Hallo: 'Hello' }) };
  const { report } = await doctor(project('t`Hallo`', catalogs, { 'tools/.linguirc': settings }));
  expect(report.summary).toMatchObject({ sourceLocale: 'de', warnings: 0 });
});

it.each([
  ['{n, plural, other {<1>{1}</1> 个文件}}', []],
  ['{n, plural, other {<0>{0}</0> 个文件}}', []],
  ['{n, plural, other {文件}}', ['placeholder-mismatch', 'tag-mismatch']],
])('lets %s keep the numbered values and tags of only one branch', async (text, rules) => {
  const id = '{n, plural, one {<0>{0}</0> file} other {<1>{1}</1> files}}';
  const code =
    '<Plural value={n} one={<Trans><b>{f(n)}</b> file</Trans>} other={<Trans><b>{f(n)}</b> files</Trans>} />';
  const { report } = await doctor(project(code, { en: po({ [id]: '' }), zh: po({ [id]: text }) }));
  expect(report.findings.map(({ rule }) => rule)).toEqual(rules);
});

it.each(['src/locales/de/messages.po', 'src/locales/de.po'])(
  'takes the template for the source of %s',
  async (path) => {
    const files = project(
      't`Hi ${name}`; t`Bye`; t`New`;',
      {},
      {
        'src/locales/messages.pot': po({ 'Hi {name}': '', Bye: '', Gone: '' }),
        [path]: po({ 'Hi {name}': 'Hallo {nom}', Gone: 'Weg' }),
      },
    );
    expect(await findingsOf(files)).toEqual([
      'error missing-keys de Bye',
      'error placeholder-mismatch de Hi {name}',
      'warning missing-keys en New',
      'warning orphan-keys en Gone',
    ]);
    expect((await doctor(files)).report.findings).toContainEqual(
      expect.objectContaining({ key: 'Gone', file: 'src/locales/messages.pot', line: 7 }),
    );
  },
);

it('checks the messages that an app without catalogs loads in code', async () => {
  const code = `i18n.load({ en: { a: 'One', b: 'Two' }, de: { a: 'Eins' } }); i18n._('a'); i18n._('b')`;
  expect(await findingsOf(project(code, {}))).toEqual(['error missing-keys de b']);
});
