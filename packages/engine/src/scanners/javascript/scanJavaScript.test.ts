import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Evaluator } from '../../linking/Evaluator.ts';
import { scanJavaScript } from './scanJavaScript.ts';

const CODE = `import { a as b } from 'x';
export const KEYS = { title: 'home.title', ...b };
export default class Page extends Base { static { for (const [k, ...r] of b) k?.(); } #n = 1;
  render({ id = KEYS.title }) { switch (id) { case 1: let z; } try { return <b.C {...id}>{t\`a\${id}\`}</b.C>; } catch { } } }`;

it('returns facts that can be linked after crossing to another thread', () => {
  const module = structuredClone(scanJavaScript('a.tsx', CODE));
  const evaluator = new Evaluator(() => undefined);
  expect(evaluator.property(evaluator.exported(module, 'KEYS')!, 'title')).toMatchObject([
    { text: 'home.title' },
  ]);
});

it('never throws, wherever a piece is cut from a file', () => {
  fc.assert(
    fc.property(fc.nat(CODE.length), fc.nat(20), (start, length) => {
      expect(scanJavaScript('a.tsx', CODE.slice(0, start) + CODE.slice(start + length)).path).toBe('a.tsx');
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('reads JSX in .js files and casts in .ts files', () => {
  expect(scanJavaScript('a.js', 'module.exports = <p>Hello</p>;').hardcoded).toMatchObject([
    { text: 'Hello' },
  ]);
  expect(scanJavaScript('a.ts', `t(<string>'a');`).calls).toMatchObject([{ args: ['a'] }]);
});

it('says where a file does not parse', () => {
  expect(scanJavaScript('a.ts', 'const a = (;').failure).toMatchObject({ offset: 11, mayUseKeys: false });
});

it.each([
  ['objects', `x = ${'{a:'.repeat(10_000)}1${'}'.repeat(10_000)}`],
  ['elements', `x = ${'<a>'.repeat(10_000)}${'</a>'.repeat(10_000)}`],
  ['ternaries', `x = ${"a === 1 ? 'b' :\n".repeat(60_000)}1`],
  ['negations', `x = ${'!'.repeat(200_000)}a`],
  ['signs', `x = ${'- + '.repeat(100_000)}a`],
  ['members', `a${'.b'.repeat(60_000)}`],
  ['calls', `a${'\n  .b(() => { c(); })'.repeat(60_000)}`],
  ['indexes', `a${'[0]'.repeat(60_000)}`],
  ['else-if branches', `if (a) { b(); }${'\nelse if (a) { b(); }'.repeat(60_000)}`],
  ['else-if statements', `if (a) b();${'\nelse if (a) b();'.repeat(60_000)}`],
  ['assignments', `${'exports.a =\n'.repeat(60_000)}void 0;`],
  ['arrows', `x = ${'a =>\n'.repeat(60_000)}1`],
  ['type arguments', `type A = ${'B<C, '.repeat(60_000)}D${'>'.repeat(60_000)}`],
  ['callbacks', `${'f(()=>{a;\n'.repeat(5000)}${'});\n'.repeat(5000)}`],
  ['callbacks in a short file', `${'f(a=>{;\n'.repeat(2300)}${`${'})'.repeat(100)};\n`.repeat(23)}`],
  ['unary keywords', `x = ${'typeof '.repeat(130_000)}a`],
  ['keywords on lines of their own', `x = ${'new\n'.repeat(130_000)}a`],
  ['type operators', `type A = ${'keyof '.repeat(130_000)}B`],
  ['classes', `x = ${'class extends '.repeat(60_000)}a${'{}'.repeat(60_000)}`],
  ['bodies without braces', `${'if (a(b))\nwhile (c)\n'.repeat(60_000)}d`],
  ['sums', `x = ${'a + '.repeat(20_000)}1`],
  ['ternaries with comments', `x = ${'a ? b : // one\n'.repeat(10_000)}c`],
  ['ternaries of templates', `x = ${'a ? `Hi, ${b}` :\n'.repeat(10_000)}c`],
  ['ternaries of patterns', `x = ${'/\\)/.test(a) ? b :\n'.repeat(10_000)}c`],
  ['ternaries of elements', `x = ${'a ? <b>1) One</b> :\n'.repeat(10_000)}c`],
  ['arrows with comments', `x = ${'a => /* one, two */\n'.repeat(10_000)}b`],
  ['calls with comments', `a${'\n  // one, two\n  .b()'.repeat(150_000)}`],
  ['branches with commas', `${'if (a) b(), c();\nelse '.repeat(10_000)}d()`],
  ['branches with comments', `${'if (a) b(); // one\nelse '.repeat(10_000)}d()`],
  ['elements with text', `x = ${'<a>one\ntwo, three'.repeat(20_000)}${'</a>'.repeat(20_000)}`],
  ['templates', `x = ${'`a) ${'.repeat(10_000)}b${'}`'.repeat(10_000)}`],
  ['types of objects', `type A = ${'B<{ c: C; d: D }, '.repeat(10_000)}E${'>'.repeat(10_000)}`],
  ['casts', `x = a${' as B'.repeat(150_000)}`],
  ['shifts', `x = ${'a >> '.repeat(150_000)}b`],
  ['strings with bars between them', `x = ${"'a' | ".repeat(150_000)}'b'`],
])('gives up on absurdly nested %s', (_, code) => {
  expect(scanJavaScript('a.tsx', code).failure?.reason).toBe('it nests too deeply');
});

it.each([
  ['statements without semicolons', 'a.b = c.d(e) + 1\n'.repeat(5000)],
  ['conditions without braces', 'if (a)\n  b = await new C\nelse\n  d()\n'.repeat(5000)],
  ['declarations', 'export declare class A extends B {}\nexport type C = () => void\n'.repeat(5000)],
  ['signatures', `interface A {${'\n  a(): void'.repeat(5000)}}`],
  ['a table', `x = [${'{ a: b.c, d: -1 },'.repeat(5000)}]`],
  ['a union', `type A =${"\n  | 'a'".repeat(5000)};`],
  ['elements', `x = <ul>${'<li id="a">It\'s {a.b}.</li>\n'.repeat(5000)}</ul>`],
  ['encoded data', `x = '${'a+b/(c.'.repeat(5000)}'`],
  ['comments', '// 1( one\n/* [two */\n'.repeat(5000)],
  ['templates', `x = [${'`(${a}\n:(`,\n'.repeat(5000)}]`],
  ['patterns', 'a = /[(/]\\(/.test(b) / 2\n'.repeat(5000)],
  ['text in elements', `x = <>${'<p title="a\n>">:( http://a.b/* `</p><br />'.repeat(5000)}</>`],
  ['generic functions', 'a = <T,>(b: T): Set<T> => c < d\ntype E = <T>(f: T) => T\n'.repeat(5000)],
  ['quoted members', `interface A {${"\n  'a-b': string".repeat(5000)}}`],
])('reads long but flat code: %s', (_, code) => {
  expect(scanJavaScript('a.tsx', code).failure).toBeUndefined();
});
