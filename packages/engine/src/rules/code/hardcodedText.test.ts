import { expect, it } from 'vitest';
import { doctor, findingsOf, I18NEXT, i18nextComponent } from '../../testing/projects.ts';

const files = (code: string, path = 'src/Page.tsx') => ({
  ...I18NEXT,
  'locales/en.json': {},
  'locales/de.json': {},
  [path]: i18nextComponent(code),
});

it.each([
  ['<p>\n  Hello\n  world\n</p>', 'hardcoded-jsx Hello world'],
  [`<p>{props.on ? 'Running' : null}</p>`, 'hardcoded-jsx Running'],
  [`<p>{props.name ?? 'Nobody'}</p>`, 'hardcoded-jsx Nobody'],
  ['<>{`Hello ${props.name}`}</>', 'hardcoded-jsx Hello {…}'],
  ['<p>保存</p>', 'hardcoded-jsx 保存'],
  ['<img alt="Company logo" />', 'hardcoded-attribute Company logo'],
  ['<button aria-label="close" />', 'hardcoded-attribute close'],
  ['<Dialog confirmLabel="Delete" />', 'hardcoded-attribute Delete'],
  [`toast.error('Something went wrong')`, 'hardcoded-template Something went wrong'],
  ['window.confirm(`Delete ${props.name}?`)', 'hardcoded-template Delete {…}?'],
  [`toast({ title: 'Saved', variant: 'soft' })`, 'hardcoded-template Saved'],
  [`const errorMessage = 'Try again later'`, 'hardcoded-constant Try again later'],
  [`const tabs = [{ id: 'Main Tab', label: 'Your orders' }]`, 'hardcoded-constant Your orders'],
  [`<p>{props.locale === 'de' ? 'Hallo' : 'Hello'}</p>`, 'locale-ternary Hallo'],
  [`const x = i18n.language.startsWith('fr') ? 'Oui' : 'Yes'`, 'locale-ternary Oui'],
])('reports %j once', async (code, expected) => {
  expect(await findingsOf(files(code))).toEqual([`warning ${expected}`]);
});

it.each([
  '<p className="flex items-center" data-state="Wide Open" id="Main">{props.x}</p>',
  '<p>&nbsp;· 42% — &copy; {props.n} px</p>',
  '<a>https://example.com/docs</a>',
  '<p><b>GitHub</b> <b>PDF</b> <b>Deutsch</b> <b>App</b></p>',
  '<code>npm install things</code>',
  '<p>acme push --project acme/web --force</p>',
  '<p translate="no">Acme Rockets</p>',
  '<span className="material-icons">home</span>',
  '<input placeholder="you@example.com" />',
  '<Icon label="chevron-left" />',
  `<p>{props.kind === 'Some Kind' && props.children}</p>`,
  `<p>{format(props.date, 'Long Date')}</p>`,
  `console.error({ message: 'Could not load', title: 'Load failure' })`,
  `throw new Error('Could not load')`,
  `const titleClass = 'Big Title', label = 'flex gap-2', messageType = 'Some Type'`,
  `const dir = props.locale === 'ar' ? 'rtl' : 'ltr', tag = props.lang === 'de' ? 'de-DE' : 'en-US'`,
  `const next = props.locale === 'en' ? 'Deutsch' : 'English'`,
  `const response = { message: 'Bad request' }`,
  `// i18n-ignore\nconst title = 'Debug panel'`,
  `const title = 'Debug panel' // i18n-ignore`,
  '<div>\n{/* i18n-ignore */}\n<p>\nDebug panel\n</p>\n</div>',
  `/* i18n-ignore-file */\n\n<p>Debug panel</p>`,
])('stays silent on %j', async (code) => {
  expect(await findingsOf(files(code))).toEqual([]);
});

it('only notes a single word that may be a name', async () => {
  expect(await findingsOf(files(`const logo = { label: 'Tidewell', icon: <img alt="Fernly" /> };`))).toEqual([
    'info hardcoded-attribute Fernly',
    'info hardcoded-constant Tidewell',
  ]);
});

it('ignores one line only', async () => {
  expect(await findingsOf(files(`// i18n-ignore\nalert('First one');\nalert('Second one');`))).toEqual([
    'warning hardcoded-template Second one',
  ]);
});

it('takes a label for a key when it is translated later', async () => {
  const project = files(`[{ label: 'My account' }].map((row) => t(row.label));`);
  const messages = {
    'locales/en.json': { 'My account': 'My account' },
    'locales/de.json': { 'My account': 'Mein Konto' },
  };
  expect(await findingsOf({ ...project, ...messages })).toEqual([]);
});

it('leaves out scripts, the messages of an API, and the strings that the config lists', async () => {
  expect(await findingsOf(files(`const errorMessage = 'Bad request';`, 'server/errors.ts'))).toEqual([]);
  expect(await findingsOf(files(`const title = 'Seed data';`, 'scripts/seed.ts'))).toEqual([]);
  expect(
    await findingsOf(files('<p>Acme Rockets</p>'), { config: { ignoreStrings: ['Acme Rockets'] } }),
  ).toEqual([]);
});

it('points at the text itself, after characters of any width', async () => {
  const { report } = await doctor(files('const face = "😀é";\n<p>  Hello</p>'));
  expect(report.findings).toMatchObject([{ line: 5, column: 6 }]);
});
