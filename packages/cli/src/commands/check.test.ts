import { describe, expect, test } from 'vitest';
import { brokenProject, healthyProject, paragraphs } from '../testing/projects.ts';
import { workstation } from '../testing/workstation.ts';

const unused = {
  ...healthyProject,
  'messages/en.json': { cart: { title: 'Your cart', greeting: 'Hello {name}', old: 'Old offer' } },
  'messages/de.json': { cart: { title: 'Ihr Warenkorb', greeting: 'Hallo {name}', old: 'Altes Angebot' } },
};
const missing = { ...healthyProject, 'messages/de.json': { cart: { greeting: 'Hallo {name}' } } };
const hardcoded = { ...healthyProject, 'src/Pay.tsx': paragraphs('Pay now') };
const everything = {
  ...hardcoded,
  'messages/en.json': unused['messages/en.json'],
  'messages/de.json': { cart: { greeting: 'Hallo {nombre}', old: 'Altes Angebot' } },
};
const unreadable = { ...healthyProject, 'messages/de.json': '{"cart": ' };
const configured = (files, rules) => ({ ...files, 'localens.config.json': { project: 'acme/shop', rules } });

async function run(command, files) {
  const { stdout, stderr, exitCode } = await workstation(files).run([command, '--ci', '-f', 'json']);
  const report = JSON.parse(stdout);
  return { ...report, exitCode, stderr, found: report.findings.map((it) => `${it.severity} ${it.rule}`) };
}

test.each([
  ['check', ['error missing-keys', 'error placeholder-mismatch', 'warning orphan-keys']],
  ['check:missing', ['error missing-keys']],
  ['check:unused', ['warning orphan-keys']],
])('%s reports only its concern', async (command, expected) => {
  const { found, summary } = await run(command, everything);
  expect(found.toSorted()).toEqual(expected);
  expect(summary.errors + summary.warnings).toBe(expected.length);
});

test('check has no score for code', async () => {
  expect((await run('check', hardcoded)).score).toMatchObject({ total: 100, categories: { code: null } });
});

test.each([
  ['check', 'a wrong placeholder', brokenProject, 1],
  ['check', 'an unused key', unused, 0],
  ['check:missing', 'a missing key', missing, 1],
  ['check:missing', 'a wrong placeholder', brokenProject, 0],
  [
    'check:missing',
    'a missing key that is unused',
    { ...healthyProject, 'messages/en.json': unused['messages/en.json'] },
    0,
  ],
  ['check:unused', 'an unused key', unused, 1],
  ['check:unused', 'a missing key', missing, 0],
])('%s --ci with %s', async (command, _case, files, expected) => {
  expect((await run(command, files)).exitCode).toBe(expected);
  expect((await workstation(files).run([command])).exitCode).toBe(0);
});

describe.each(['doctor', 'check', 'check:missing', 'check:unused'])('%s', (command) => {
  test.each(['de', 'en'])('fails on a broken %s.json', async (locale) => {
    const files = { ...healthyProject, [`messages/${locale}.json`]: '{"cart": ' };
    expect(await run(command, files)).toMatchObject({ exitCode: 1, found: ['error file-syntax'] });
  });

  test('names a broken file even when file-syntax is off', async () => {
    const { found, summary, stderr } = await run(command, configured(unreadable, { 'file-syntax': 'off' }));
    expect([found, summary.infos]).toEqual([[], 0]);
    expect(stderr).toContain('messages/de.json:1: The file cannot be loaded');
  });

  test('exits 2 without locale files', async () => {
    expect((await workstation({ 'package.json': {} }).run([command])).exitCode).toBe(2);
  });
});

test('check:missing shows the keys, and how far each locale is', async () => {
  expect((await workstation(configured(everything, {})).run(['check:missing'])).stdout)
    .toMatchInlineSnapshot(`
    "
    Localens check:missing  acme/shop
    next-intl · 3 keys · 2 locales (source en) · 2 source files

    ✗ missing-keys  1 error
      cart.title  de                                              messages/de.json:2

    Translated
      de  ━━━━━━━━━━━━━━━━━━━┄┄┄┄┄┄┄┄┄┄┄  66%  2 of 3

    ✗ 1 key missing in 1 locale

    → Add the missing keys to the locales that lack them.
    "
  `);
});

test('check:unused claims nothing where code cannot be tied to keys', async () => {
  const { stdout } = await workstation({ ...unused, 'src/Cart.tsx': 'export {};' }).run(['check:unused']);
  expect(stdout).toContain('! Unused keys cannot be told');
});

describe('the config and comments', () => {
  const concerns = [
    ...['doctor', 'scan'].map((command) => [command, 'hardcoded-jsx', hardcoded]),
    ...['doctor', 'check', 'check:missing'].map((command) => [command, 'missing-keys', missing]),
    ...['doctor', 'check', 'check:unused'].map((command) => [command, 'orphan-keys', unused]),
  ];

  test.each(concerns)('set the severity of %s’s %s, or turn it off', async (command, rule, files) => {
    const outcome = (setting) => run(command, configured(files, { [rule]: setting }));
    expect(await outcome('error')).toMatchObject({ exitCode: 1, found: [`error ${rule}`] });
    expect(await outcome('info')).toMatchObject({ exitCode: 0, found: [`info ${rule}`] });
    expect(await outcome('off')).toMatchObject({ exitCode: 0, found: [] });
  });

  test.each(['doctor', 'scan'])('i18n-ignore silences one line for %s', async (command) => {
    const code =
      '// i18n-ignore\nexport const A = () => <p>Pay now</p>;\nexport const B = () => <p>Pay later</p>;';
    const { findings } = await run(command, { ...healthyProject, 'src/Pay.tsx': code });
    expect(findings.map(({ text }) => text)).toEqual(['Pay later']);
  });

  test.each(['doctor', 'check', 'check:missing'])(
    'i18n-ignore excuses an unknown key for %s',
    async (command) => {
      const using = (comment) => ({
        ...healthyProject,
        'src/Cart.tsx': healthyProject['src/Cart.tsx'].replace(
          '  return',
          `  ${comment}\n  t('later');\n  return`,
        ),
      });
      expect((await run(command, using(''))).found).toEqual(['error missing-keys']);
      expect((await run(command, using('// i18n-ignore'))).found).toEqual([]);
    },
  );

  test.each(['doctor', 'check', 'check:unused'])(
    '@i18n-keys declares a key as used for %s',
    async (command) => {
      const files = { ...unused, 'src/offers.ts': '// @i18n-keys: cart.old\nexport const offers = [];' };
      expect(await run(command, files)).toMatchObject({ exitCode: 0, found: [] });
    },
  );
});

// Both go by the wording of the engine's notes.
describe('where code hides its keys', () => {
  const printed = async (command, files) => (await workstation(files).run([command])).stdout;

  test('check:unused does not claim that there are none', async () => {
    const files = { ...unused, 'package.json': {}, 'src/Cart.tsx': '' };
    expect(await printed('check:unused', files)).toContain('Unused keys cannot be told from used ones');
  });

  test('only check:unused says that it passed over some', async () => {
    const files = {
      ...unused,
      'src/label.ts': `import { useTranslations } from 'next-intl';
        export const useLabel = (item) => useTranslations()(item.key);`,
    };
    expect(await printed('check:unused', files)).toContain('orphan-keys passed over');
    expect(await printed('check:missing', files)).not.toContain('orphan-keys');
  });
});
