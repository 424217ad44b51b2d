import { describe, expect, it } from 'vitest';
import {
  doctor,
  type Files,
  findingsOf,
  i18nextComponent,
  I18NEXT,
  messagesFor,
  NEXT_INTL,
  nextIntlComponent,
} from '../testing/projects.ts';

function project(code: string, keys: string[], more: Files = {}): Files {
  return {
    ...NEXT_INTL,
    'messages/en.json': messagesFor(keys),
    'src/Page.tsx': nextIntlComponent(code),
    ...more,
  };
}
const check = (...args: Parameters<typeof project>) => findingsOf(project(...args));

describe('keys that surely reach the translator', () => {
  it.each([
    `t(props.on ? 'a.x' : 'a.gone');`,
    'const base = "a"; t(`${base}.x`); t(base + ".gone");',
    `const KEYS = { x: 'a.x', gone: 'a.gone' } as const; t(KEYS.x); t(KEYS.gone);`,
    `enum Key { X = 'a.x', Gone = 'a.gone' } t(Key.X); t(Key.Gone);`,
    `[{ label: 'a.x' }, { label: 'a.gone' }].map(({ label }) => t(label));`,
    `['a.x', 'a.gone'].map(t);`,
    'for (const name of ["x", "gone"]) t(`a.${name}`);',
    'Object.keys({ x: 1, gone: 2 }).forEach((name) => t(`a.${name}`));',
    `const rows = []; rows.push('a.x', 'a.gone'); rows.map((key) => t(key));`,
    `const say = useCallback((key) => t(key), [t]); say('a.x'); say('a.gone');`,
    `const Label = memo(({ id }) => t(id)); return [<Label id="a.x" />, <Label id="a.gone" />];`,
    `function describe(translate) { return translate('a.x') + translate('a.gone'); } describe(t);`,
    `const Row = ({ say }) => say('a.x') + say('a.gone'); return <Row say={t} />;`,
    'const scoped = (ns) => (key) => t(`${ns}.${key}`); const a = scoped("a"); a("x"); a("gone");',
  ])('are required after %s', async (code) => {
    expect(await check(code, ['a.x', 'b.old'])).toEqual([
      'error missing-keys en a.gone',
      'warning orphan-keys en b.old',
    ]);
  });

  it('are reported where a wrapper is called', async () => {
    const { report } = await doctor(project(`const say = (key) => t(key);\nsay('gone');`, []));
    expect(report.findings).toMatchObject([{ key: 'gone', file: 'src/Page.tsx', line: 5, column: 1 }]);
  });
});

describe('keys that only may reach it', () => {
  it.each([
    `const KEYS = { x: 'a.x', y: 'a.gone' }; t(KEYS[props.kind]);`,
    `[{ id: 'a.x' }, { id: 'plain', raw: true }].map((row) => (row.raw ? row.id : t(row.id)));`,
    `['a.x', 'a.gone'].filter(props.allowed).map((key) => t(key));`,
    'const special = { gone: "x" }; ["gone"].map((id) => t(`a.${special[id] || id}`));',
    't(`a.${props.kind}`);',
    `t(props.section + '.x');`,
    `const say = (key, raw) => { if (raw) return key; return t(key); }; say('a.x'); say('plain', true);`,
    `const say = (key) => t(key); say('a.y'); t('a.y'); register({ say, key: 'a.x' });`,
  ])('are neither required nor orphans after %s', async (code) => {
    const keys = ['a.x', 'b.old', ...(code.includes('a.y') ? ['a.y'] : [])];
    expect(await check(code, keys)).toEqual(['warning orphan-keys en b.old']);
  });
});

describe('across files', () => {
  const shared = {
    'src/lib/useText.ts': `import { useTranslations } from 'next-intl'; import { labels } from './labels.js';
      export function useText() { const t = useTranslations(); return { t, labels }; }`,
    'src/lib/labels.ts': `export const labels = { save: 'save', unused: 'unused', gone: 'gone' };`,
    'src/lib/index.ts': `export * from './useText'; export * from './index';`,
  };
  const manifest = NEXT_INTL['package.json'] as object;

  it.each<[string, Files]>([
    ['./lib', {}],
    ['@/lib', {}],
    [
      '$lib',
      { 'tsconfig.json': '{ // aliases\n"compilerOptions": { "paths": { "$lib": ["./src/lib"] } } }' },
    ],
    [
      'lib',
      {
        'tsconfig.json': { extends: './config/tsconfig.base.json' },
        'config/tsconfig.base.json': { compilerOptions: { baseUrl: '../src' } },
      },
    ],
    ['#lib/useText.ts', { 'package.json': { ...manifest, imports: { '#lib/*': './src/lib/*' } } }],
    [
      '@acme/text',
      {
        'text/package.json': { ...manifest, name: '@acme/text', exports: './main.ts' },
        'text/main.ts': `export { useText } from '../src/lib';`,
      },
    ],
  ])('a wrapper hook and its table are followed through %s', async (specifier, more) => {
    const page = `import { useText } from '${specifier}'; const { t, labels } = useText(); t(labels.save); t(labels.gone);`;
    expect(await check('', ['save', 'unused'], { ...shared, ...more, 'src/Page.tsx': page })).toEqual([
      'error missing-keys en gone',
      'warning orphan-keys en unused',
    ]);
  });

  it('a wrapper hook keeps the namespace of each caller apart', async () => {
    const code = `const useScoped = (ns) => useTranslations(ns); useScoped('a')('x'); useScoped('b')('x');`;
    expect(await check(code, ['a.x'])).toEqual(['error missing-keys en b.x']);
  });
});

describe('where code cannot be tied to keys', () => {
  async function expectOneNotice(files: Files, words: string) {
    const { report, notes } = await doctor(files);
    expect(report.findings).toEqual([]);
    expect(notes.filter(({ level }) => level === 'notice')).toMatchObject([
      { message: expect.stringContaining(words) },
    ]);
  }

  it('says once that a wholly dynamic key hides orphans', () =>
    expectOneNotice(project('t(props.a); t(props.b);', ['x', 'y']), 'passed over 2 keys'));

  it('says once that nothing translates', () =>
    expectOneNotice(project('', ['x']), 'no call of a translation function'));

  it('says once that a file with keys does not parse', () =>
    expectOneNotice(project(`t('x');`, ['x', 'y'], { 'src/Broken.tsx': `t('y'; <` }), 'src/Broken.tsx'));

  it('says once that a template cannot be read', () =>
    expectOneNotice(project(`t('x');`, ['x', 'y'], { 'src/page.mdx': `# {t('y')}` }), 'src/page.mdx'));

  it('says once that the code fits other locale files', () =>
    expectOneNotice(
      project(Array.from({ length: 30 }, (_, n) => `t('k${n}');`).join(''), ['x']),
      'hardly any key',
    ));

  it('says once that the library is unknown', () =>
    expectOneNotice(
      { 'locales/en.json': { a: 'A', b: 'B' }, 'src/a.js': `show(1)` },
      'no supported i18n library',
    ));

  it('lets a translator of unknown origin keep keys in any namespace, and require none', async () => {
    const more = { 'src/helper.ts': `export const helper = (t) => t('x') + t('gone');` };
    expect(await check('', ['a.x', 'a.old'], more)).toEqual(['warning orphan-keys en a.old']);
  });

  it('lets a package that is handed a translator use its whole namespace', async () => {
    const more = {
      'src/form.ts': `import { useTranslations } from 'next-intl'; import { errorMap } from 'validator';
        const t = useTranslations('errors'); errorMap({ t });`,
    };
    expect(await check(`t('a');`, ['a', 'errors.short', 'old'], more)).toEqual([
      'warning orphan-keys en old',
    ]);
  });
});

it('follows functions that the config names', async () => {
  const files = project(`say('x');`, ['x', 'old']);
  expect(await findingsOf(files, { config: { translationFunctions: ['say'] } })).toEqual([
    'warning orphan-keys en old',
  ]);
});

it('takes an @i18n-keys comment in place of the guess', async () => {
  const code = `// @i18n-keys: a.x, b.*\nt(props.key);`;
  expect(await check(code, ['a.x', 'a.old', 'b.y'])).toEqual(['warning orphan-keys en a.old']);
});

it('requires no key on a line that is ignored', async () => {
  expect(await check(`// i18n-ignore\nt('a');\nt('b');`, [])).toEqual(['error missing-keys en b']);
});

it('leaves out tests, stories and generated code', async () => {
  const use = nextIntlComponent(`return <p>Some text {t('old')} {t('gone')}</p>;`);
  const more = {
    'src/a.test.tsx': use,
    'src/a.stories.tsx': use,
    'src/__tests__/a.tsx': use,
    'src/b.tsx': `// @generated\n${use}`,
  };
  expect(await check(`t('a');`, ['a', 'old'], more)).toEqual(['warning orphan-keys en old']);
});

it('ends on tables that are filled from themselves', async () => {
  const code = `const sums = {}; sums.a = sums.a ?? sums.b; sums.b = sums.a || sums.b; sums[props.id] = sums[props.id] ?? sums.a;
    let rows = []; rows = [...rows, ...rows.filter(Boolean)]; rows.push(...rows); sums.a.trim(); t(sums.b); rows.map(t);`;
  expect(await check(code, ['a'])).toEqual([]);
});

it('ends on recursive functions and circular values', async () => {
  const code = `let key = 'a'; key = key + '.x'; const state = { ...state, next: () => state.next() };
    const walk = (node) => walk(node.next()) || walk(node); t(walk(state).key); t(key);`;
  expect(await check(code, ['a'])).toEqual([]);
});

it.each([
  `const keyOf = (name, isAbsolute) => (isAbsolute ? name : 'a.' + name); t(keyOf('x'));`,
  "t(`${props.group ?? ''}.x`);",
  `[{ label: 'a.x' }, { label: '10' }].map((row) => t(row.label));`,
])('requires no key that the call never means: %s', async (code) => {
  expect(await findingsOf(project(code, ['a.x']))).toEqual([]);
});

it('lets a function fill the placeholders of a translated text', async () => {
  const files = { ...I18NEXT, 'locales/en.json': { a: 'Hi {{name}}' } };
  const code = i18nextComponent(`return reactStringReplace(t('a'), '{{name}}', show);`);
  expect(await findingsOf({ ...files, 'src/Page.tsx': code })).toEqual([]);
});
