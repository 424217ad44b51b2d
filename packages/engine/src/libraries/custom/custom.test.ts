import { expect, it } from 'vitest';
import { detectProject } from '../../doctor/detectProject.ts';
import { doctor, type Files, findingsOf, messagesFor, sourceOf } from '../../testing/projects.ts';

const KEYS = ['cart.title', 'cart.pay', 'cart.empty'];

function project(code: string, en: object, more: Files = {}): Files {
  return {
    'package.json': { name: 'app', dependencies: { 'i18next-browser-languagedetector': '8' } },
    'src/i18n.ts': 'export function t(key, values) { return fill(lookUp(key), values); }',
    'src/app.tsx': `import { t } from './i18n';\n${code}`,
    'src/locales/en.json': en,
    ...more,
  };
}

const callsOf = (call: string, keys: string[]) => keys.map((key) => call.replace('KEY', key)).join(';\n');

it('finds the translator, and with it missing keys and orphans', async () => {
  const files = project(callsOf('t("KEY")', [...KEYS, 'cart.typo']), messagesFor([...KEYS, 'cart.old']));
  expect((await detectProject(sourceOf(files))).library).toBe('custom');
  expect(await findingsOf(files)).toEqual([
    'error missing-keys en cart.typo',
    'warning orphan-keys en cart.old',
  ]);
});

it.each([
  'say("KEY")',
  'translate(locale, "KEY")',
  'window.App.text("KEY")',
  '<Text k="KEY" />',
  'translate({ id: "KEY" })',
])('knows %s by its keys', async (call) => {
  expect(await findingsOf(project(callsOf(call, KEYS), messagesFor([...KEYS, 'cart.old'])))).toEqual([
    'warning orphan-keys en cart.old',
  ]);
});

it.each([
  [
    'src/Cart.vue',
    `<template><p>${KEYS.map((key) => `{{ $tr('${key}') }}`).join('')}{{ $tr('cart.typo') }}</p></template>`,
  ],
  [
    'src/Cart.svelte',
    `<script>import { t } from './i18n';</script>${KEYS.map((key) => `{$t('${key}')}`).join('')}{$t('cart.typo')}`,
  ],
])('reads the calls of %s', async (path, text) => {
  expect(await findingsOf(project('', messagesFor(KEYS), { [path]: text }))).toEqual([
    'error missing-keys en cart.typo',
  ]);
});

it('calls no key missing on thin evidence, unless the config names the function', async () => {
  const files = project(callsOf('say("KEY")', [...KEYS, 'cart.typo']), messagesFor(KEYS));
  expect(await findingsOf(files)).toEqual([]);
  expect(await findingsOf(files, { config: { translationFunctions: ['say'] } })).toEqual([
    'error missing-keys en cart.typo',
  ]);
});

it('takes no function for a translator that is given plain words by chance', async () => {
  const words = ['save', 'open', 'close'];
  const { report, notes } = await doctor(
    project(callsOf('icon("KEY")', words), messagesFor([...words, 'quit'])),
  );
  expect(report.findings).toEqual([]);
  expect(notes).toMatchObject([{ message: expect.stringContaining('orphan-keys was skipped') }]);
});

it('follows a translator that is bound to a group', async () => {
  const code = `const { tr } = useGroup('cart'); ${callsOf('tr("KEY")', ['title', 'pay', 'empty'])}`;
  expect(await findingsOf(project(code, messagesFor([...KEYS, 'cart.old'])))).toEqual([
    'warning orphan-keys en cart.old',
  ]);
});

it('keeps keys that are read as properties, named in a template, or forms of a plural', async () => {
  const en = messagesFor([...KEYS, 'menu.open', 'page.about', 'day_one', 'day_other']);
  const code = `${callsOf('t("KEY")', KEYS)}; t('day', { count }); strings.menu.open;`;
  expect(await findingsOf(project(code, en, { 'index.html': '<p data-text="page.about"></p>' }))).toEqual([]);
});

it.each([
  ['Hi {{name}}', 'Hallo {{nom}}', 'Hallo {{ name }} {x}'],
  ['Hi {name}', 'Hallo {nom}', "Salut d'{name}"],
  ['Hi {name:string}', 'Hallo {{name}}', 'Hallo {name|upper}'],
  ['Hi %{name}', 'Hallo {name}', 'Hallo %{name}'],
  ['Hi ${name}', 'Hallo $name', 'Hallo ${name}'],
  ['Hi %(name)s', 'Hallo %(nom)s', 'Hallo %(name)s'],
  ['Hi %s and %s', 'Hallo %s', '%2$s, %1$s, 100%%'],
  ['Hi $1', 'Hallo $2', 'Hallo $1, $5.00'],
  ['Hi :name', 'Hallo :nom', 'Hallo :name, https://a.example'],
  [
    '{name, plural, one {# day} other {# days}}',
    '{name, plural, one {# Tag}',
    '{name, plural, other {# 日}}',
  ],
])('infers the placeholders of %s', async (source, broken, sound) => {
  const translations = { 'src/locales/de.json': { hi: broken }, 'src/locales/ja.json': { hi: sound } };
  const findings = await findingsOf(project('t("hi", { name })', { hi: source }, translations));
  expect(findings).toEqual([expect.stringMatching(/^error \S+ de hi$/)]);
});

it('takes no price for a placeholder', async () => {
  const de = { 'src/locales/de.json': { a: 'Nur 5 €', b: 'Nur 9 €' } };
  expect(await findingsOf(project('t("a"); t("b")', { a: 'Only $5', b: 'Only $9' }, de))).toEqual([]);
});

it('allows no space in a placeholder that the translator builds from its name', async () => {
  const more = {
    'src/i18n.ts': 'export const t = (key, values) => lookUp(key).replace(`{{${name}}}`, values[name]);',
    'src/locales/de.json': { hi: 'Hallo {{ name }}' },
  };
  expect(await findingsOf(project('t("hi", { name })', { hi: 'Hi {{name}}' }, more))).toEqual([
    'error placeholder-mismatch de hi',
  ]);
});

it('checks the values of calls only where calls show how they are passed', async () => {
  const en = { a: 'A {x}', b: 'B {x}', c: 'C {x}' };
  expect(await findingsOf(project('t("a", { x }); t("b", { x }); t("c", { y })', en))).toEqual([
    'error placeholder-mismatch en c',
  ]);
  expect(await findingsOf(project('t("a", 1); t("b", 2); fill(t("c"), 3)', en))).toEqual([]);
});

it('reads the messages of a browser extension', async () => {
  const file = (message: string) => ({ hi: { message, placeholders: { user: { content: '$1' } } } });
  const files = {
    '_locales/en/messages.json': file('Hi $user$'),
    '_locales/de/messages.json': file('Hallo $nutzer$'),
    'popup.js': 'chrome.i18n.getMessage("hi", name)',
  };
  expect(await findingsOf(files)).toEqual(['error placeholder-mismatch de hi']);
});

it('reads PO files as gettext does', async () => {
  const entry = 'msgid "%d day"\nmsgid_plural "%d days"\nmsgstr[0] "%d dzień"\nmsgstr[1] "%d dni"\n';
  const files = {
    'po/pl.po': `${entry}#, fuzzy\nmsgid "Open"\nmsgstr "Otwórz"\nmsgid "Hi %s"\nmsgstr "Cześć"`,
    'app.js': 'ngettext("%d day", "%d days", n); gettext("Open"); sprintf(gettext("Hi %s"), name);',
  };
  expect(await findingsOf(files)).toEqual([
    'error placeholder-mismatch pl Hi %s',
    'warning empty-translation pl Open',
    'warning plural-forms pl %d day',
  ]);
});

it('leaves the values to a wrapper that fills them itself', async () => {
  const code = `t("a", { x }); t("b", { x });
    const Rich = ({ id, ...props }) => fill(t(id), props); <Rich id="c" x={x} />`;
  expect(await findingsOf(project(code, { a: 'A {x}', b: 'B {x}', c: 'C {x}' }))).toEqual([]);
});

it('takes the names of languages beside the translator for no hardcoded text', async () => {
  const i18n =
    'export const languages = [{ code: "pt-BR", label: "Português Brasileiro" }]; export const t = (key) => lookUp(key);';
  expect(await findingsOf(project('t("a")', { a: 'A' }, { 'src/i18n.ts': i18n }))).toEqual([]);
});

it.each([
  'export const t = (key) => en[key] ?? key;',
  'const translations = { en }; export const t = (key) => translations[locale][key] || translations.en[key];',
  'export function t(key) { let node = en; for (const part of key.split(".")) node = node[part]; return node; }',
  'const dict = useContext(Messages); export const t = (key) => key.split(".").reduce((it, part) => it?.[part], dict);',
])('lets the lookup of %s hide no orphan', async (lookup) => {
  const i18n = { 'src/i18n.ts': `import en from './locales/en.json'; ${lookup}` };
  expect(
    await findingsOf(project(callsOf('t("KEY")', KEYS), messagesFor([...KEYS, 'cart.old']), i18n)),
  ).toEqual(['warning orphan-keys en cart.old']);
});

it('follows a translator that comes from a context', async () => {
  const files = {
    'src/i18n.ts': `import en from './locales/en.json'; const Context = createContext(); const all = { en };
      export const Provider = () => h(Context.Provider, { value: { t: (key) => all[locale][key] } });
      export const useI18n = () => useContext(Context);`,
    'src/app.tsx': `import { useI18n } from './i18n'; const { t } = useI18n(); ${callsOf('t("KEY")', [...KEYS, 'cart.typo'])}`,
  };
  expect(await findingsOf(project('', messagesFor([...KEYS, 'cart.old']), files))).toEqual([
    'error missing-keys en cart.typo',
    'warning orphan-keys en cart.old',
  ]);
});
