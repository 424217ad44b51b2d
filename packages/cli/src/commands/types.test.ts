import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { json, listener } from '../testing/listener.ts';
import { healthyProject } from '../testing/projects.ts';
import { workstation } from '../testing/workstation.ts';

const MODULES = resolve(import.meta.dirname, '../../../../node_modules');
const compilerOptions = { strict: true, noEmit: true, module: 'preserve', skipLibCheck: true, types: [] };

/** Compiles each call on a line of its own, and gives those that the compiler refuses. */
function refusedCalls({ cwd }, setup, calls) {
  symlinkSync(MODULES, join(cwd, 'node_modules'));
  writeFileSync(join(cwd, 'calls.ts'), [setup.replaceAll('\n', ' '), ...calls].join('\n'));
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts'] }));
  const { stdout } = spawnSync(join(MODULES, '.bin/tsc'), ['--pretty', 'false'], { cwd, encoding: 'utf8' });
  const errors = stdout.match(/^\S.*/gm) ?? [];
  return [
    ...new Set(errors.map((error) => calls[Number(/^calls\.ts\((\d+)/.exec(error)?.[1]) - 2] ?? error)),
  ];
}

const declarations = ({ cwd }) => readFileSync(join(cwd, 'localens.d.ts'), 'utf8');

test.each(['next-intl', 'use-intl'])('a wrong key or argument does not compile with %s', async (library) => {
  const station = workstation({
    'package.json': { dependencies: { [library]: '4' } },
    'messages/en.json': {
      cart: { title: 'Cart', greeting: 'Hello {name}', items: '{count, plural, other {# items}}' },
    },
    'messages/de.json': { cart: { onlyGerman: 'Korb' } },
  });
  expect((await station.run(['types'])).stdout).toBe(`✓ Wrote 3 keys to localens.d.ts, for ${library}.\n`);

  const right = ["t('title')", "t('greeting', { name: 'A' })", "t('items', { count: 2 })"];
  const wrong = [
    "t('titel')",
    "t('onlyGerman')",
    "t('greeting')",
    "t('greeting', { nom: 'A' })",
    "t('items', { count: 'two' })",
    "useTranslations('basket')",
  ];
  const setup = `import { useTranslations } from '${library}'; const t = useTranslations('cart');`;
  expect(refusedCalls(station, setup, [...right, ...wrong])).toEqual(wrong);
});

test("i18next gets each file as a namespace, with the app's default one", async () => {
  const station = workstation({
    'package.json': { dependencies: { i18next: '27' } },
    'src/i18n.js': "import i18next from 'i18next';\ni18next.init({ defaultNS: 'common' });",
    'locales/en/common.json': { hello: 'Hello {{name}}', item_one: 'An item', item_other: 'Items' },
    'locales/en/cart.json': { total: { label: 'Total' } },
    'locales/pl/common.json': { item_few: 'Rzeczy' },
  });
  await station.run(['types']);

  const right = [
    "i18next.t('hello', { name: 'A' })",
    "i18next.t('item', { count: 2 })",
    "i18next.t('total.label', { ns: 'cart' })",
  ];
  const wrong = [
    "i18next.t('helo')",
    "i18next.t('hello')",
    "i18next.t('total.label')",
    "i18next.t('hello', { nom: 'A' })",
  ];
  expect(refusedCalls(station, "import i18next from 'i18next';", [...right, ...wrong])).toEqual(wrong);
});

test('i18next gets a single file as its default namespace, and keys as the app separates them', async () => {
  const station = workstation({
    'package.json': { dependencies: { i18next: '27' } },
    'src/i18n.js':
      "import i18next from 'i18next';\ni18next.init({ keySeparator: false, nsSeparator: false });",
    'locales/en.json': { 'Note: all done.': 'Note: all done.' },
  });
  await station.run(['types']);
  const calls = ["i18next.t('Note: all done.')", "i18next.t('Note: all gone.')"];
  expect(refusedCalls(station, "import i18next from 'i18next';", calls)).toEqual([calls[1]]);
});

test('with the SDK, i18next finds a key in its group and in the whole tree', async () => {
  const station = workstation({
    'package.json': { dependencies: { i18next: '27', '@localens/sdk': '0.1.0' } },
    'locales/en.json': { home: { title: 'Home' }, loose: 'Text' },
  });
  await station.run(['types']);
  const right = ["i18next.t('home.title')", "i18next.t('title', { ns: 'home' })", "i18next.t('loose')"];
  const wrong = ["i18next.t('title')"];
  expect(refusedCalls(station, "import i18next from 'i18next';", [...right, ...wrong])).toEqual(wrong);
});

test('any key or text stays text', async () => {
  const odd = [
    '__proto__',
    '*/ `${a}` "b" \\',
    'line\nbreak\u2028',
    '}; declare const leak: 1; {',
    '\u202e😀',
  ];
  const station = workstation({
    'package.json': healthyProject['package.json'],
    'messages/en.json': { ...Object.fromEntries(odd.map((text) => [text, text])), list: ['a', -1] },
  });
  await station.run(['types']);

  const right = odd.map((text) => {
    const literal = JSON.stringify(text).replace('\u2028', '\\u2028');
    return `all[${literal}] satisfies ${literal};`;
  });
  const setup = "import type { Messages } from './localens'; declare const all: Messages;";
  const wrong = ["all.list satisfies ['b', -1];"];
  expect(refusedCalls(station, setup, [...right, "all.list satisfies ['a', -1];", ...wrong])).toEqual(wrong);
  expect(declarations(station)).not.toMatch(/[\u2028\u202e]/);
});

test('the file is written only when it changes, and --check tells when that is due', async () => {
  const station = workstation(healthyProject);
  const path = join(station.cwd, 'localens.d.ts');
  const setSource = (cart) => writeFileSync(join(station.cwd, 'messages/en.json'), JSON.stringify({ cart }));
  const check = () => station.run(['types', '--check']);
  expect(await check()).toMatchObject({ exitCode: 1, stdout: expect.stringContaining('is missing') });
  expect(existsSync(path)).toBe(false);

  await station.run(['types']);
  writeFileSync(path, declarations(station).replaceAll('\n', '\r\n'));
  const { ino } = statSync(path);
  setSource({ greeting: 'Hello {name}', title: 'Your cart' });
  expect((await check()).exitCode).toBe(0);
  expect(JSON.parse((await station.run(['types', '-f', 'json'])).stdout).status).toBe('current');
  expect(statSync(path).ino).toBe(ino);

  setSource({ greeting: 'Hello {user}', title: 'Your cart' });
  expect(await check()).toMatchObject({ exitCode: 1, stdout: expect.stringContaining('out of date') });
});

test('--output makes its folder, and spares a file that someone else wrote', async () => {
  const station = workstation(healthyProject);
  expect((await station.run(['types', '-o', 'src/types/keys.d.ts'])).exitCode).toBe(0);
  expect(existsSync(join(station.cwd, 'src/types/keys.d.ts'))).toBe(true);

  const { exitCode, stderr } = await station.run(['types', '-o', 'src/Cart.tsx']);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('did not write it')]);
  expect(readFileSync(join(station.cwd, 'src/Cart.tsx'), 'utf8')).toBe(healthyProject['src/Cart.tsx']);
});

test('an app with another library is told that no call is checked', async () => {
  const station = workstation({
    'package.json': { dependencies: { 'vue-i18n': '11' } },
    'locales/en.json': { title: 'Cart' },
  });
  expect((await station.run(['types'])).stderr).toContain('no call is checked');
  expect(declarations(station)).not.toContain('declare module');
});

test("an app without locale files gets the server's keys, a namespace at the top", async () => {
  const key = (id, name, text, isDeleted = false) => ({
    id,
    namespace: 'cart',
    path: [name],
    isJson: false,
    isDeleted,
    isInFiles: false,
    texts: {
      en: { text, state: 'approved', isOutdated: false, isPushed: false, isInFiles: false, earlier: [] },
    },
  });
  const { url } = await listener({
    'GET /api/v1/projects/acme/web/languages': json(200, { items: [{ code: 'en', isSource: true }] }),
    'GET /api/v1/projects/acme/web/strings?limit=2000&locales=en': json(200, {
      items: [key(1, 'title', 'Cart'), key(2, 'old', 'Old', true)],
    }),
  });
  const station = workstation({ 'package.json': { dependencies: { '@localens/sdk': '0.1.0' } } });
  const env = { LOCALENS_API_URL: url, LOCALENS_API_KEY: 'key' };
  expect((await station.run(['types', '-p', 'acme/web'], env)).stdout).toContain('1 key of acme/web');

  const setup = "import { useTranslations } from 'use-intl'; const t = useTranslations();";
  expect(refusedCalls(station, setup, ["t('cart.title')", "t('cart.old')"])).toEqual(["t('cart.old')"]);
});
