import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { brokenProject, healthyProject, inFolder } from '../testing/projects.ts';
import { workstation } from '../testing/workstation.ts';

const project = (en, de, config = {}) => ({
  'messages/en.json': en,
  'messages/de.json': de,
  'localens.config.json': { library: 'next-intl', ...config },
});
const sloppy = (config) =>
  project(
    { saved: 'It was saved.', title: 'Cart' },
    { saved: 'Es wurde gespeichert', title: 'Korb' },
    config,
  );
const numbered = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`key${index}`, `${text} ${index}`]));

async function run(files, ...flags) {
  const { stdout, stderr, exitCode } = await workstation(files).run(['qa', '-f', 'json', ...flags]);
  const report = JSON.parse(stdout);
  return { ...report, exitCode, stderr, found: report.findings.map((it) => `${it.rule} ${it.key}`) };
}

test('places each finding, and scores each language', async () => {
  const files = {
    ...sloppy(),
    'messages/de.json': '{\n  "title": "Korb",\n  "saved": "Es wurde gespeichert"\n}',
  };
  const { findings, languages, score } = await run(files);
  expect(findings).toEqual([
    {
      rule: 'punctuation',
      category: 'quality',
      severity: 'warning',
      message: expect.stringContaining('full stop'),
      file: 'messages/de.json',
      line: 3,
      column: 3,
      key: 'saved',
      locale: 'de',
      fingerprint: expect.stringMatching(/^\w{20}$/),
      source: 'It was saved.',
      translation: 'Es wurde gespeichert',
      fix: 'Es wurde gespeichert.',
    },
  ]);
  expect(languages[1]).toMatchObject({ locale: 'de', score: 98.5, grade: 'A', cleanShare: 0.5, texts: 2 });
  expect(score).toEqual({ total: 98.5, grade: 'A', passed: true, threshold: 80 });
});

test.each([
  ['a placeholder', brokenProject],
  [
    'an included message',
    project({ a: 'One', b: 'See @:a now' }, { a: 'Eins', b: 'Siehe @:c jetzt' }, { library: 'vue-i18n' }),
  ],
])('agrees with doctor on %s', async (_, files) => {
  const doctor = JSON.parse((await workstation(files).run(['doctor', '-f', 'json'])).stdout);
  const errors = doctor.findings.filter(({ severity }) => severity === 'error');
  expect(errors).toHaveLength(1);
  expect((await run(files)).findings).toMatchObject(errors);
});

test.each([
  ['an error', brokenProject, ['--ci'], 1],
  ['an error without --ci', brokenProject, [], 0],
  ['a warning', sloppy(), ['--ci'], 0],
  ['a language below --threshold', sloppy(), ['--ci', '--threshold', '99'], 1],
  ["a language below the config's threshold", sloppy({ qa: { threshold: 99 } }), ['--ci'], 1],
  ['a rule that is made an error', sloppy({ rules: { punctuation: 'error' } }), ['--ci'], 1],
  ['an error in a locale that is left out', brokenProject, ['--ci', '--locales', 'en'], 0],
])('exits on %s', async (_, files, flags, exitCode) => {
  expect((await run(files, ...flags)).exitCode).toBe(exitCode);
});

test('the new rules and settings leave doctor as it is', async () => {
  const config = {
    rules: { punctuation: 'error' },
    formality: { de: 'formal' },
    qa: { lengths: [{ keys: '*', max: 1 }] },
  };
  const doctor = async (files) => (await workstation(files).run(['doctor', '-f', 'json'])).stdout;
  expect(JSON.parse(await doctor(sloppy(config)))).toEqual(JSON.parse(await doctor(sloppy())));
});

test('infers the register, unless the config sets it', async () => {
  const en = { ...numbered(9, 'Your list'), odd: 'Your cart' };
  const de = { ...numbered(9, 'Deine Liste'), odd: 'Ihr Korb' };
  const inferred = await run(project(en, de));
  expect(inferred.found).toEqual(['register odd']);
  expect(inferred.languages[1]).toMatchObject({ formality: 'informal', isFormalityInferred: true });
  expect((await run(project(en, de, { formality: { de: 'formal' } }))).found).toHaveLength(9);
});

test('compares the keys that share a source text', async () => {
  const en = { a: 'Save changes', b: 'Save changes', c: 'Save changes' };
  const de = { a: 'Änderungen speichern', b: 'Sichern', c: 'Änderungen speichern' };
  expect((await run(project(en, de))).found).toEqual(['inconsistent-translation b']);
});

test.each([
  [{}, 1],
  [{ glossary: { doNotTranslate: ['Word of the day'] } }, 0],
  [{ ignoreStrings: ['Word of the day'] }, 0],
  [{ qa: { acceptedWords: ['Word of the day'] } }, 0],
])('accepts the names in %j', async (config, count) => {
  const files = project({ a: 'Open Word of the day' }, { a: 'Öffne Word of the day' }, config);
  expect((await run(files)).found).toHaveLength(count);
});

test('holds headings to the casing, by their role in the code', async () => {
  const files = { ...healthyProject, 'localens.config.json': { qa: { casing: 'title' } } };
  const page = healthyProject['src/Cart.tsx'].replace(/<h1.*h1>/, "<h1>{t('title')}</h1>");
  expect((await run({ ...files, 'src/Cart.tsx': page })).found).toEqual(['capitalization cart.title']);
});

test('says which dictionary is missing', async () => {
  const { stderr } = await run({
    ...sloppy({ rules: { spelling: 'info' } }),
    'messages/zun.json': { title: 'A' },
  });
  expect(stderr).toMatch(/Spelling was not checked in[^.]*zun/);
});

test('scores the apps of a workspace apart', async () => {
  const { languages, findings } = await run({
    'package.json': { workspaces: ['apps/*'] },
    ...inFolder('apps/shop', healthyProject),
    ...inFolder('apps/admin', {
      ...brokenProject,
      'package.json': { ...healthyProject['package.json'], name: 'admin' },
    }),
  });
  expect(languages.filter(({ passed }) => !passed)).toMatchObject([{ package: 'apps/admin', locale: 'de' }]);
  expect(languages).toHaveLength(4);
  expect(findings).toMatchObject([{ package: 'apps/admin', file: 'apps/admin/messages/de.json' }]);
});

test('the text report stays within two screens, unless it is verbose', async () => {
  const { run: cli } = workstation(project(numbered(200, 'Item'), numbered(200, 'Teil {x}')));
  const { stdout } = await cli(['qa']);
  expect(stdout.split('\n').length).toBeLessThanOrEqual(60);
  expect(stdout).toMatch(/de .* 90\.0 B +0% clean +200 errors/);
  expect((await cli(['qa', '--verbose'])).stdout).toContain('key199');
});

test('--output writes HTML in which every text stays text', async () => {
  const files = project({ '<i>k': 'It was saved.' }, { '<i>k': '"><script>alert(1)</script>' });
  const { run: cli, cwd } = workstation(files);
  const { stdout } = await cli(['qa', '--output', 'reports/qa.html']);
  const html = readFileSync(join(cwd, 'reports/qa.html'), 'utf8');
  expect(html).toContain('&#60;script&#62;alert(1)');
  expect(html).not.toMatch(/<script|<i>|<link|src=/);
  expect(stdout).toContain('Localens qa');
});

test.each([
  [['--locales', 'fr'], /no locale "fr".*en and de/s],
  [['--output', 'messages'], /could not be written/],
  [['--format', 'xml'], /text, json or html/],
])('%j cannot run', async (flags, message) => {
  const { exitCode, stderr } = await workstation(healthyProject).run(['qa', ...flags]);
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(message)]);
});
