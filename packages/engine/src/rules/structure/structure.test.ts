import { describe, expect, it } from 'vitest';
import {
  doctor,
  type Files,
  findingsOf,
  I18NEXT,
  i18nextComponent,
  messagesFor,
} from '../../testing/projects.ts';

const project = (more: Files): Files => ({
  ...I18NEXT,
  'locales/en.json': { a: 'Size', b: 'Open' },
  'src/Page.tsx': i18nextComponent(`t('a'); t('b');`),
  ...more,
});
const GERMAN = '{\n  "a": "Größe",\n  "b": "Öffnen"\n}\n';

describe('a file as people save it', () => {
  it.each([
    ['with a byte-order mark', Buffer.from(`\uFEFF${GERMAN}`)],
    ['with CRLF', Buffer.from(GERMAN.replaceAll('\n', '\r\n'))],
  ])('reads like a clean one %s', async (_, bytes) => {
    expect(await findingsOf(project({ 'locales/de.json': bytes }))).toEqual([]);
  });

  it.each([
    ['UTF-16 LE', Buffer.from(`\uFEFF${GERMAN}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${GERMAN}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(GERMAN, 'utf16le')],
    ['UTF-32', Buffer.from(Uint32Array.from(`\uFEFF${GERMAN}`, (letter) => letter.charCodeAt(0)).buffer)],
  ])('is read in %s, with one warning', async (_, bytes) => {
    expect(await findingsOf(project({ 'locales/de.json': bytes }))).toEqual(['warning file-encoding de']);
  });

  it('is an error in a legacy code page, at the first character that breaks', async () => {
    const { report } = await doctor(project({ 'locales/de.json': Buffer.from(GERMAN, 'latin1') }));
    expect(report.findings).toMatchObject([
      { rule: 'file-encoding', severity: 'error', line: 2, column: 11 },
    ]);
  });
});

describe('a malformed file', () => {
  it.each(['en', 'de'])('of %s is one error, and fails the check', async (locale) => {
    const { report } = await doctor(
      project({ 'locales/de.json': GERMAN, [`locales/${locale}.json`]: '{\n  "a": "x"\n  "b"' }),
    );
    expect(report.findings).toMatchObject([
      { rule: 'file-syntax', severity: 'error', locale, line: 3, column: 3 },
    ]);
    expect(report.score.passed).toBe(false);
    expect(report.score.total).toBeLessThan(80);
  });

  it('never scores 100, even as the only one', async () => {
    const { report } = await doctor(project({ 'locales/en.json': '{' }));
    expect(report.score.total).toBeLessThan(100);
  });
});

it('treats __proto__ and constructor as keys like any other', async () => {
  const files = project({
    'locales/en.json': '{"__proto__": {"polluted": "x"}, "constructor": "y"}',
    'locales/de.json': {},
    'src/Page.tsx': i18nextComponent(`t('__proto__.polluted'); t('constructor'); t('toString');`),
  });
  expect(await findingsOf(files)).toEqual([
    'error missing-keys de __proto__.polluted',
    'error missing-keys de constructor',
    'error missing-keys en toString',
  ]);
  expect({}).not.toHaveProperty('polluted');
});

it('reports a repeated key at the repetition', async () => {
  const { report } = await doctor(project({ 'locales/en.json': '{\n"a": "x",\n"b": "y",\n"a": "z"\n}' }));
  expect(report.findings).toMatchObject([{ rule: 'duplicate-keys', key: 'a', line: 4 }]);
});

it('reports a key that is both flat and nested', async () => {
  const files = project({
    'locales/en.json': { 'a.b': 'x', a: { b: 'y' } },
    'src/Page.tsx': i18nextComponent(`t('a.b');`),
  });
  expect(await findingsOf(files)).toEqual(['warning duplicate-keys en a.b']);
});

it('reports a stale key that only a translation has, and notes a missing orphan', async () => {
  const files = project({
    'locales/en.json': { a: 'A', b: 'B', old: 'Old' },
    'locales/de.json': { a: 'A', b: 'B', stale: 'Alt' },
  });
  expect(await findingsOf(files)).toEqual([
    'info missing-keys de old',
    'warning orphan-keys de stale',
    'warning orphan-keys en old',
  ]);
});

describe('naming-consistency', () => {
  const usual = ['signIn', 'signOut', 'pageTitle', 'saveAll', 'lastSeen', 'home'];
  const check = (keys: string[], code = keys.map((key) => `t('${key}');`).join('')) =>
    findingsOf(project({ 'locales/en.json': messagesFor(keys), 'src/Page.tsx': i18nextComponent(code) }));

  it('reports the odd one out', async () => {
    expect(await check([...usual, 'log_out'])).toEqual(['warning naming-consistency en log_out']);
  });

  it('has no opinion without a clear majority', async () => {
    expect(await check([...usual, 'log_out', 'log_in', 'opt_in'])).toEqual([]);
  });

  it('accepts names that data or the library dictates', async () => {
    const code = `${usual.map((key) => `t('${key}', { context: props.c });`).join('')} t('status.' + props.status);`;
    expect(await check([...usual, 'status.past_due', 'home_work'], code)).toEqual([]);
  });
});
