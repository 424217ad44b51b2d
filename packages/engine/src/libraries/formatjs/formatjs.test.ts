import { hash } from 'node:crypto';
import { parse } from '@formatjs/icu-messageformat-parser';
import { expect, it } from 'vitest';
import { doctor, type Files, findingsOf, messagesFor } from '../../testing/projects.ts';

const IMPORTS = `import { FormattedMessage, FormattedMessage as M, IntlProvider, createIntl, defineMessage, defineMessages, injectIntl, useIntl } from 'react-intl';\n`;

function project(code: string, locales: Record<string, object>, more: Files = {}): Files {
  return {
    'package.json': { dependencies: { 'react-intl': '^7' } },
    'src/App.tsx': `${IMPORTS}const intl = useIntl();\n${code}`,
    ...Object.fromEntries(Object.entries(locales).map(([locale, file]) => [`lang/${locale}.json`, file])),
    ...more,
  };
}

it.each([
  '<FormattedMessage id="KEY" />',
  '<M id={ok ? "KEY" : "used"} />',
  'intl.formatMessage({ id: "KEY" })',
  'const { $t: say } = useIntl(); say({ id: "KEY" })',
  'createIntl({ locale }).formatMessage(defineMessage({ id: "KEY" }))',
  'injectIntl(class extends Component { render() { return this.props.intl.formatMessage({ id: "KEY" }); } })',
  'const messages = defineMessages({ a: { id: "KEY" } }); <FormattedMessage {...messages.a} />',
  'const T = (props) => <FormattedMessage {...props} />; <T id="KEY" />',
  'const t = (id) => intl.formatMessage({ id }); t("KEY")',
])('follows the id of %s', async (code) => {
  const en = { used: 'Used', 'a.b': 'B' };
  const run = (key: string) => findingsOf(project(`<M id="used" />; ${code.replace('KEY', key)}`, { en }));
  expect(await run('a.b')).toEqual([]);
  expect(await run('a.c')).toEqual(['error missing-keys en a.c', 'warning orphan-keys en a.b']);
});

it('follows a table across files, checks its values, and finds the entry that nothing reads', async () => {
  const table = `${IMPORTS}export default defineMessages({
    hi: { id: 'hi', defaultMessage: 'Hi {name}', description: 'Shown at the top of the page' },
    old: { id: 'old', defaultMessage: 'Old' } });`;
  const code = 'import messages from "./messages"; <FormattedMessage {...messages.hi} values={{ nom }} />';
  expect(
    await findingsOf(project(code, { en: { hi: 'Hi {name}', old: 'Old' } }, { 'src/messages.ts': table })),
  ).toEqual(['error placeholder-mismatch en hi', 'warning orphan-keys en old']);
});

it.each([
  'intl.formatMessage(m[kind])',
  'show(m)',
  '<List labels={m} />',
  'Object.values(m).map(show)',
  'show({ ...m })',
])('keeps a whole table that goes to %s', async (use) => {
  const code = `const m = defineMessages({ a: { id: 'a' }, b: { id: 'b' } }); intl.formatMessage(m.a); ${use}`;
  expect(await findingsOf(project(code, { en: messagesFor(['a', 'b']) }))).toEqual([]);
});

it.each([
  ['sha512', 'base64', 6],
  ['sha1', 'hex', 10],
] as const)('finds ids that the build derives with %s in %s', async (algorithm, encoding, length) => {
  const id = (content: string) => hash(algorithm, content, encoding).slice(0, length);
  const code = `<FormattedMessage defaultMessage="Hi
    {name}" description="Greeting" values={{ name }} />; intl.formatMessage({ defaultMessage: 'Bye' })`;
  const de = { [id('Hi {name}#Greeting')]: 'Hallo {nom}' };
  expect(await findingsOf(project(code, { de }))).toEqual([
    `error missing-keys de ${id('Bye')}`,
    `error placeholder-mismatch de ${id('Hi {name}#Greeting')}`,
  ]);
});

it('finds ids of an unknown origin by their source text, and is silent if it cannot', async () => {
  const code = '<FormattedMessage defaultMessage="Hi" />';
  expect(await findingsOf(project(code, { en: { m1: 'Hi', m2: 'Old' } }))).toEqual([
    'warning orphan-keys en m2',
  ]);
  expect(await findingsOf(project(code, { en: { m1: 'Hello', m2: 'Old' } }))).toEqual([]);
});

it('finds the ids that react-intl-auto makes of paths', async () => {
  const cart = `${IMPORTS}const m = defineMessages({ title: 'Your cart', label: 'Pay now' });
    export default () => [m.title, m.label].map((it) => useIntl().formatMessage(it));`;
  const en = { 'shop.Cart.title': 'Your cart', 'shop.Cart.old': 'Old' };
  expect(await findingsOf(project('', { en }, { 'src/shop/Cart/index.tsx': cart }))).toEqual([
    'warning missing-keys en shop.Cart.label',
    'warning orphan-keys en shop.Cart.old',
  ]);
});

it.each([
  (text: string) => ({ defaultMessage: text, description: { note: 'A note' } }),
  (text: string) => ({ message: text, description: 'A note' }),
  (text: string) => ({ string: text, developer_comment: 'A note' }),
  (text: string) => ({ translation: text, notes: 'A note' }),
  (text: string) => parse(text),
])('reads messages in the shape %s', async (wrap) => {
  const locales = { en: { 'a.hi': wrap("It''s <b>{name}</b>") }, de: { 'a.hi': wrap('<b>{nom}</b>') } };
  expect(await findingsOf(project('<M id="a.hi" values={{ name, b }} />', locales))).toEqual([
    'error placeholder-mismatch de a.hi',
  ]);
});

it('takes a group with a key called message for plain nesting', async () => {
  const en = { error: { message: 'Failed', title: 'Error' } };
  expect(await findingsOf(project('<M id="error.message" />; <M id="error.title" />', { en }))).toEqual([]);
});

it('takes the source locale from the code, and points there', async () => {
  const code = `<IntlProvider defaultLocale="de" />; const m = defineMessages({
    hi: { id: 'hi', defaultMessage: 'Hallo {name' } }); <M {...m.hi} />`;
  const { report } = await doctor(project(code, { en: { hi: 'Hi' } }));
  expect(report.summary).toMatchObject({ sourceLocale: 'de', locales: 2, keys: 1 });
  expect(report.findings).toMatchObject([{ rule: 'message-syntax', file: 'src/App.tsx', line: 4 }]);
});

it('knows the tags of defaultRichTextElements', async () => {
  const code = '<IntlProvider defaultRichTextElements={{ b }} />; <M id="a" />; <M id="c" />';
  expect(await findingsOf(project(code, { en: { a: '<b>A</b>', c: '<i>C</i>' } }))).toEqual([
    'error tag-mismatch en c',
  ]);
});

it('shows an empty message only if told to', async () => {
  const locales = { en: { a: 'A' }, de: { a: '' } };
  expect(await findingsOf(project('<M id="a" />', locales))).toEqual(['warning empty-translation de a']);
  expect(
    await findingsOf(project('<IntlProvider fallbackOnEmptyString={false} />; <M id="a" />', locales)),
  ).toEqual(['error empty-translation de a']);
});

it('reads apostrophes and tags as text in react-intl 2', async () => {
  const old = { 'package.json': { dependencies: { 'react-intl': '^2.9.0' } } };
  const locales = { en: { a: '<a href="x">Of {name}</a>' }, fr: { a: "<a href='x'>D'{name}</a> \\{" } };
  expect(await findingsOf(project('<M id="a" values={{ name }} />', locales, old))).toEqual([]);
});
