import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { loadLocaleFiles } from '../catalog/loadLocaleFiles.ts';
import { type Files, sourceOf } from '../testing/projects.ts';
import { pathOf } from './Format.ts';
import { json } from './json/json.ts';
import { loadFormat } from './registry.ts';

async function load(path: string, text: string, others: Files = {}, locale = 'en') {
  const [file] = await loadLocaleFiles(
    sourceOf({ [path]: text, ...others }),
    [{ path, locale, namespace: '' }],
    () => {},
  );
  return file!;
}

async function read(...args: Parameters<typeof load>) {
  const { parsed } = await load(...args);
  return (
    parsed.error?.message ??
    Object.fromEntries(parsed.entries.map((entry) => [pathOf(entry).join('.'), entry.value]))
  );
}

const WRITERS: [string, (tree: object) => string][] = [
  ['en.yml', (tree) => stringify(tree)],
  ['en.jsonc', (tree) => `// Messages\n${JSON.stringify(tree, null, 1)}`],
  ['en.json5', (tree) => JSON.stringify(tree, null, 1)],
  ['en.ts', (tree) => `export default ${JSON.stringify(tree, null, 1)} as const;`],
];

describe.each(WRITERS)('%s', (path, write) => {
  it('reads any tree of messages as JSON does', async () => {
    const format = (await loadFormat(path))!;
    const name = fc.string({ minLength: 1 });
    const text = fc.string({ unit: 'grapheme' });
    const trees = fc.dictionary(name, fc.oneof(text, fc.array(text), fc.dictionary(name, text)));
    fc.assert(
      fc.property(trees, (tree) => {
        expect(format.parse(write(tree))).toEqual(json.parse(JSON.stringify(tree)));
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('never throws on a file that is cut short', async () => {
    const format = (await loadFormat(path))!;
    const text = write({ a: { b: 'x: "y"', c: ['{z}'] } });
    for (let end = 0; end < text.length; end++)
      expect(format.parse(text.slice(0, end)).entries).toBeInstanceOf(Array);
  });

  it('finds a key, or its closest ancestor', async () => {
    const text = write({ first: 'é😀', cart: { pay: 'Pay' } });
    const offsets = (await loadFormat(path))!.locate(text, [
      ['cart', 'pay'],
      ['cart', 'gone'],
    ]);
    expect(offsets.map((offset) => /\w+/.exec(text.slice(offset))![0])).toEqual(['pay', 'cart']);
  });

  it('takes __proto__ for a key like any other, and refuses absurd nesting', async () => {
    const prefix = path.endsWith('.ts') ? 'export default ' : '';
    expect(await read(path, `${prefix}{"__proto__": {"a": "b"}}`)).toEqual({ '__proto__.a': 'b' });
    expect(await read(path, `${prefix}${'{"a": '.repeat(10_000)}1${'}'.repeat(10_000)}`)).toContain(
      '100 levels',
    );
  });

  it('reports a repeated key', async () => {
    const { parsed } = await load(
      path,
      `${path.endsWith('.ts') ? 'export default ' : ''}{"a": "1", "a": "2"}`,
    );
    expect(parsed).toMatchObject({ entries: [{ value: '2' }], duplicates: [{ path: ['a'] }] });
  });
});

describe('YAML', () => {
  it('merges anchors, where own keys win and are no duplicates', async () => {
    const text = 'base: &b\n  ok: OK\n  no: No\nform:\n  ok: Send\n  <<: *b\n';
    expect(await read('en.yml', text)).toEqual({
      'base.ok': 'OK',
      'base.no': 'No',
      'form.ok': 'Send',
      'form.no': 'No',
    });
    expect((await load('en.yml', text)).parsed.duplicates).toEqual([]);
  });

  it('looks under a root key that is the locale, even Norwegian', async () => {
    expect(await read('no.yml', '%YAML 1.1\n---\nno:\n  no: Nei\n', {}, 'no')).toEqual({ no: 'Nei' });
    expect(await read('de.yml', 'de:\n', {}, 'de')).toEqual({});
    expect(await read('no.yml', 'no: Nei\n', {}, 'no')).toEqual({ no: 'Nei' });
    expect(await read('en.yml', 'en:\n  a: A\nb: B\n')).toEqual({ 'en.a': 'A', b: 'B' });
  });

  it('reads block scalars', async () => {
    expect(await read('en.yml', 'a: |\n  x\n  y\nb: >-\n  x\n  y\n')).toEqual({ a: 'x\ny\n', b: 'x y' });
  });

  it('takes a lone CR for a line break, and names a no-break space', async () => {
    expect(await read('en.yml', 'a: A\rb: B\r')).toEqual({ a: 'A', b: 'B' });
    expect(await read('en.yml', 'a:\u00A0A\nb: B')).toContain('no-break space');
  });

  it('stops aliases that multiply', async () => {
    const lines = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}, *k${n}]`);
    expect(await read('en.yml', ['k0: &k0 x', ...lines].join('\n'))).toContain('a million');
    expect(await read('en.yml', ['k0: &k0 x', ...lines, '*k30 : x'].join('\n'))).toContain(
      'refers to a list',
    );
    const members = Array.from({ length: 1100 }, (_, n) => `m${n}: x`).join(', ');
    expect(await read('en.yml', `a: &a {${members}}\nb: {<<: [${'*a, '.repeat(1000)}]}`)).toContain(
      'a million',
    );
  });

  it.each(['a: {name}', 'a: {{name}}', 'a: Note: this', 'a: *bold*', 'a: @:b'])(
    'asks for quotes in %s',
    async (text) => {
      expect(await read('en.yml', text)).toContain('quotes');
    },
  );
});

describe('JSON5', () => {
  it('takes bare keys and single quotes, but no code', async () => {
    expect(await read('en.json5', "// c\n{a: 'x', b: -1,}")).toEqual({ a: 'x', b: -1 });
    expect(await read('en.json5', '{a: run()}')).toContain('no code');
  });
});

describe('modules', () => {
  it.each([
    'module.exports = { a: "A" }',
    'export const en = { a: "A" } satisfies Messages; export const settings = { dir: "ltr" }',
    'const messages = Object.freeze({ a: `A` }); export { messages as default }',
    'export default defineI18nLocale(async (locale) => ({ a: "A" }))',
    'export default async function () { return { a: "A" } }',
    'export const a = "A"',
    'export default { translation: { a: "A" } }',
    'import ui from "element-plus/locale/en"; export default { ...ui, a: "A" }',
  ])('reads %s', async (text) => {
    expect(await read('en.ts', text)).toEqual({ a: 'A' });
  });

  it('follows constants and imports, and keeps a function as a key without text', async () => {
    const text = `import cart from './en/cart'; import { name } from '@/brand'; import base from './base.json';
      export default { ...base, cart, hi: 'Hi, ' + name + '!', n: (n) => n + ' days', old: require('./old.cjs') }`;
    const others = {
      'src/i18n/en/cart.ts': 'export default { pay: "Pay" }',
      'src/i18n/base.json': { hi: 'Replaced', ok: 'OK' },
      'src/i18n/old.cjs': 'exports.x = "X"',
      'src/brand.ts': 'export const name = "Acme"',
    };
    expect(await read('src/i18n/en.ts', text, others)).toEqual({
      hi: 'Hi, Acme!',
      ok: 'OK',
      'cart.pay': 'Pay',
      n: true,
      'old.x': 'X',
    });
  });

  it('survives cycles, and says where keys are unknown', async () => {
    const text = 'import b from "./b"; const c = d, d = c; export default { a: { ...b, ...load() }, c }';
    const { parsed } = await load('en.ts', text, {
      'b.ts': 'import en from "./en"; export default { ...en }',
    });
    expect(parsed).toMatchObject({ entries: [{ name: 'c' }], openGroups: [['a']] });
  });
});

describe('ARB', () => {
  it('attaches metadata to its message', async () => {
    const text = JSON.stringify({
      '@@locale': 'en',
      hi: 'Hi',
      '@hi': { description: 'Greeting', placeholders: { n: {} } },
    });
    expect((await load('app_en.arb', text)).parsed.entries).toEqual([
      { parents: [], name: 'hi', value: 'Hi', comment: 'Greeting', declaredArguments: ['n'] },
    ]);
  });

  it('refuses what stops the generator', async () => {
    expect(await read('app_en.arb', '{"@@locale": "de"}')).toContain('@@locale says "de"');
    expect(await read('app_en.arb', '{"a": {"b": "B"}}')).toContain('must be a string');
  });
});
