import { expect, it } from 'vitest';
import { findingsOf, I18NEXT, i18nextComponent } from '../../testing/projects.ts';

const check = (code: string, messages: object = {}, path = 'src/Page.tsx') =>
  findingsOf({ ...I18NEXT, 'locales/en.json': messages, [path]: i18nextComponent(code) });

it.each([
  '<p><b>Figma</b> <b>Google Drive</b> <b>GitHub Actions</b> <b>Slack / Discord</b></p>',
  '<p>docker compose up -d</p>',
  `<input placeholder='{"model": "small and fast"}' />`,
  '<p><b>12 oz</b> <b>Esc</b> <b>Shift + Enter</b></p>',
  'const label = `:bi-${props.icon}:`, title = `![${props.alt}](upload-${props.id})`',
  '<p><b>JSFiddle</b> <b>[color={props.color}]</b></p>',
  '<p>Lorem ipsum dolor sit amet</p>',
  '<p>© 2024 Acme Rockets Inc.</p>',
  '<title>{props.name} | App</title>',
  `const all = { 'en-US': { label: 'English' }, 'de-CH': { label: 'Schwiizerdütsch' } }`,
  `const all = [{ value: 'en', label: 'Plain English' }, { value: 'fr', label: 'Français (Canada)' }]`,
  `const tab = { labelKey: props.id, label: 'Your orders' }`,
  `<p>{t(props.id) || 'Your orders'} {props.translations.form?.save ?? 'Save it'}</p>`,
  `<p>{props.i18n.exists(props.id) ? t(props.id) : 'Your orders'}</p>`,
  '<p>{import.meta.env.DEV && <b>Reload the mocks</b>}</p>',
  `if (process.env.NODE_ENV !== 'production') alert('Mocks are on')`,
  '<p>{(import.meta.env.DEV || import.meta.env.SHOW_TOOLS) && <b>Clear all caches</b>}</p>',
  `if (!(environment.production || environment.stage) && props.isNative) alert('The bridge works')`,
  '<textarea placeholder="-----BEGIN PRIVATE KEY-----" />',
  `Page.PreviewProps = { title: 'Team offsite' }`,
])('stays silent on %j', async (code) => {
  expect(await check(code)).toEqual([]);
});

it.each([
  ['<p>Open Google Drive</p>', 'hardcoded-jsx Open Google Drive'],
  ['<p>Run npm install first</p>', 'hardcoded-jsx Run npm install first'],
  ['<p>© 2024 All rights reserved</p>', 'hardcoded-jsx © 2024 All rights reserved'],
  [`const all = [{ value: 'no', label: 'Not now' }, { value: 'yes' }]`, 'hardcoded-constant Not now'],
  [`<p>{props.error.text || 'Try again'}</p>`, 'hardcoded-jsx Try again'],
  ['<p>{(__DEV__ || props.isAdmin) && <b>Remove user</b>}</p>', 'hardcoded-jsx Remove user'],
  ['<button>CANCEL ORDER</button>', 'hardcoded-jsx CANCEL ORDER'],
  [
    '<input placeholder="Paste a link like https://a.example" />',
    'hardcoded-attribute Paste a link like https://a.example',
  ],
  ['<option>All Countries</option>', 'hardcoded-jsx All Countries'],
  [`if (__DEV__) {} else alert('Try again')`, 'hardcoded-template Try again'],
])('still reports %j', async (code, expected) => {
  expect(await check(code)).toEqual([`warning ${expected}`]);
});

it('takes text for a default when it reaches a translator as one', async () => {
  const rows = `[{ id: 'a', label: 'Your orders', title: 'Your cart' }]`;
  const code = `${rows}.map((row) => t(row.id, row.label) + t(row.id, { defaultValue: row.title }))`;
  expect(await check(code, { a: 'Orders' })).toEqual([]);
});

it('takes text for a key when it is one, and a dynamic call can reach it', async () => {
  const code = `register({ label: 'Your orders' }); t(props.label);`;
  expect(await check(code, { 'Your orders': 'Your orders' })).toEqual([]);
});

it('only notes the text of pages for developers', async () => {
  expect(await check('<p>Reset the cache</p>', {}, 'src/DebugPanel.tsx')).toEqual([
    'info hardcoded-jsx Reset the cache',
  ]);
  expect(await check('<p>Add a device</p>', {}, 'src/Devices.tsx')).toEqual([
    'warning hardcoded-jsx Add a device',
  ]);
});

it('only notes capitalized words that a large catalog never uses', async () => {
  const letters = [...'bcfghjklmnpqrtvwxz'];
  const words = letters.flatMap((first) => letters.map((last) => `${first}ao${last}`));
  const code = `<p>{t('all')} <b>Camunda Modeler</b> <b>Parcels</b> <b>Cancel</b></p>`;
  expect(await check(code, { all: `${words.join(' ')} parcel` })).toEqual([
    'info hardcoded-jsx Camunda Modeler',
    'warning hardcoded-jsx Cancel',
    'warning hardcoded-jsx Parcels',
  ]);
});

it('only notes a bold word that is a value of the code', async () => {
  expect(await check(`<p><b>record</b> {props.role === 'record'} <b>never</b></p>`)).toEqual([
    'info hardcoded-jsx record',
    'warning hardcoded-jsx never',
  ]);
});

it.each([
  '<option value="nz">New Zealand</option>',
  '<option value="OPTIONS">OPTIONS</option>',
  `<button onClick={() => send('DELTA_CALIBRATE')}>DELTA CALIBRATE</button>`,
  '<input placeholder="Jane Doe" />',
  '<input placeholder="Example: mqtt://host" />',
  `alert('DEV: drop the tokens?')`,
])('only notes the name, code or sample in %j', async (code) => {
  expect(await check(code)).toEqual([expect.stringMatching(/^info hardcoded/)]);
});

it('only notes a label that goes to a log alone', async () => {
  const code = `const label = 'Slow request'; console.group(label);`;
  expect(await check(code, {}, 'src/load.ts')).toEqual(['info hardcoded-constant Slow request']);
  expect(await check(`${code} showError(label);`, {}, 'src/load.ts')).toEqual([
    'warning hardcoded-constant Slow request',
  ]);
});

it('passes over release scripts, but not over tools of the app', async () => {
  const code = `prompt('Enter the version')`;
  expect(await check(code, {}, 'tools/release.mjs')).toEqual([]);
  expect(await check(code, {}, 'src/tools/release.ts')).toEqual([
    'warning hardcoded-template Enter the version',
  ]);
});
