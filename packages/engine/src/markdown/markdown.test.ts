import { HtmlRenderer, Parser } from 'commonmark';
import { tests as examples } from 'commonmark-spec';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMarked, printMarked } from '../translate/marked.ts';
import {
  countDocumentWords,
  haveSameStructure,
  keyOf,
  planDocument,
  readEdits,
  splitDocument,
} from './index.ts';
import { joinDocument } from './joinDocument.ts';

const split = (text, mdx = false) => splitDocument(text, { locale: 'en', mdx });
const render = (text) => new HtmlRenderer().render(new Parser().parse(text));
const tagsOf = (text) =>
  render(text)
    .replaceAll(/ alt="[^"]*"/g, '')
    .match(/<code[^]*?<\/code>|<[^>]*>/g);

function translate(text, change, mdx = false) {
  const document = split(text, mdx);
  const wordings = new Map(document.sentences.map((it, index) => [it, change(it.text, index)]));
  const { output, refused } = joinDocument(document, wordings);
  return { text: output.text, refused: refused.length };
}
const eachText = (change) => (text) =>
  printMarked(parseMarked(text).map((token) => (typeof token === 'string' ? change(token) : token)));
const shout = eachText((text) => text.toUpperCase());

/** Whether the reference parser finds words outside code, HTML and addresses. */
function hasProse(markdown) {
  const walker = new Parser().parse(markdown).walker();
  for (let step = walker.next(); step; step = walker.next()) {
    const { type, literal, parent } = step.node;
    const isAddress =
      /[:@]\S/.test(parent?.type === 'link' ? (parent.destination ?? '') : '') && !markdown.includes('](');
    if (type === 'text' && /\p{L}/u.test(literal ?? '') && !isAddress) return true;
  }
  return false;
}

test('every example of the specification that has words yields a sentence', () => {
  const texts = examples.map(({ markdown }) => markdown.replaceAll('→', '\t'));
  const missed = texts.filter((text) => hasProse(text) && split(text).sentences.length === 0);
  // Addresses are not prose.
  expect(missed).toEqual(['< https://foo.bar >\n', 'https://example.com\n', 'foo@bar.example.com\n']);
});

test('the 652 examples of the CommonMark specification come back byte for byte', () => {
  const texts = examples.map(({ markdown }) => markdown.replaceAll('→', '\t'));
  expect(texts).toHaveLength(652);
  expect(texts.filter((text) => translate(text, (it) => it).text !== text)).toEqual([]);
});

test.each([
  ['Use e.g. Docker. Ask Dr. Who. `npm` works.', ['Use e.g. Docker.', 'Ask Dr. Who.', '<x1/> works.']],
  ['> One *two. Three*\n> four. [Five](a.md).', ['One <g1>two. Three</g1> four.', '<g1>Five</g1>.']],
  ['- [x] Done[^1]\n\n[^1]: A note', ['Done<x1/>', 'A note']],
  ['Pay $5 or $10 for $x_1$ and {{ site.name }} :tada:', ['Pay $5 or $10 for <x1/> and <x2/> <x3/>']],
  ['Press <kbd>Enter</kbd> <b>now</b>', ['Press <x1/> <g2>now</g2>']],
  ['最初です。次\nです。', ['最初です。', '次です。']],
])('cuts %j into sentences', (text, sentences) => {
  expect(split(text).sentences.map((it) => it.text)).toEqual(sentences);
});

test.each([
  ['\uFEFF---\r\ntitle: a\r\n---\r\n\r\n# b {#c}\r\n', '\uFEFF---\r\ntitle: a\r\n---\r\n\r\n# B {#c}\r\n'],
  [':::note a title\nsome\ntext\n:::', ':::note A TITLE\nSOME TEXT\n:::'],
  [':::tip[title]\ntext\n:::', ':::tip[TITLE]\nTEXT\n:::'],
  ['::alert{type="info"}\ntext\n::', '::alert{type="info"}\nTEXT\n::'],
  ['::card\n---\nicon: a\n---\n[some text]{.big}\n::', '::card\n---\nicon: a\n---\n[SOME TEXT]{.big}\n::'],
  ['| a | b |\n| - |\n| c | d |', '| A | B |\n| - |\n| C | D |'],
  [
    'export const a = 1;\n\n<pre>\nf(a)\n</pre>\n\ntext',
    'export const a = 1;\n\n<pre>\nf(a)\n</pre>\n\nTEXT',
  ],
  ['---\rtitle: a\r---\r\rb\r', '---\rtitle: a\r---\r\rB\r'],
  ['> [!note]\n> text', '> [!note]\n> TEXT'],
  [
    '{% if a %}\ntext [b]({{< ref "c" >}})\n{% endif %}',
    '{% if a %}\nTEXT [B]({{< ref "c" >}})\n{% endif %}',
  ],
  ['[foo] ![bar](b.png)\n\n[foo]: /u', '[FOO][foo] ![BAR](b.png)\n\n[foo]: /u'],
  ['| a | `b` |\n|---|--:|\n| c \\| d | e |', '| A | `b` |\n|---|--:|\n| C \\| D | E |'],
  ['$$\na\n$$\n\nsee https://a.example/b', '$$\na\n$$\n\nSEE https://a.example/b'],
  [
    'import T from "t";\n\n<T a={{ b: 1 }}>\n  hi {name} <B>you</B>\n</T>\n\n<!-- c -->',
    'import T from "t";\n\n<T a={{ b: 1 }}>\n  HI {name} <B>YOU</B>\n</T>\n\n<!-- c -->',
  ],
])('changes only the prose of %j', (text, expected) => {
  expect(translate(text, shout)).toEqual({ text: expected, refused: 0 });
});

test.each([
  ['a', '1. Mai', '1\\. Mai'],
  ['| a |\n|-|', 'x | y', '| x \\| y |\n|-|'],
  ['_a_ b', '<g1> x </g1>y', '_x_ y'],
  ['_a_ b', '<g1>語</g1>です', '*語*です'],
  ['**a** b', '<g1>「語」</g1>です', '**「語」**&#12391;す'],
  ['[a](b)', 'Ja!<g1>x</g1>', 'Ja\\![x](b)'],
])('makes %j safe from %j', (text, translation, expected) => {
  expect(translate(text, () => translation).text).toBe(expected);
});

test('refuses only the sentence that cannot be made safe', () => {
  const translations = ['Eins.', '<x1/> zwei.', 'Drei <x9/>.'];
  expect(translate('One.\nTwo <div> here. Three.', (_, index) => translations[index])).toEqual({
    text: 'Eins.\nTwo <div> here. Three.',
    refused: 2,
  });
});

test('no output of an engine changes the structure', () => {
  const text =
    '# A\n\nB *c* [d] `e`.\nF **g**.\n\n- H\n  1. I\n\n> J\n\n| K | L |\n|-|-|\n\nM\n---\n\n[d]: /u\n';
  const signs = [
    ...'*_`[]()<>{}|#\\&!~$-+=: \n\ta語',
    '1.',
    '```',
    '&amp;',
    '<b>',
    '{{',
    '}}',
    '---',
    'import ',
  ];
  const noise = fc.array(fc.constantFrom(...signs), { maxLength: 5 }).map((it) => it.join(''));
  fc.assert(
    fc.property(fc.infiniteStream(noise), fc.boolean(), (noises, mdx) => {
      const output = translate(
        text,
        eachText(() => `${noises.next().value}z${noises.next().value}`),
        mdx,
      );
      expect(tagsOf(output.text)).toEqual(tagsOf(text));
      expect(haveSameStructure(text, output.text, { mdx })).toBe(true);
      expect(output.refused).toBeLessThan(4);
    }),
    { seed: 7, numRuns: 40 },
  );
});

test('tells a change of prose from a change of structure, and counts only prose', () => {
  expect(haveSameStructure('# A\n\n[b](c) `d`', '# X\n\n`d` [y](c)')).toBe(true);
  for (const other of ['## A\n\n[b](c) `d`', '# A\n\n[b](x) `d`', '# A\n\n[b](c) `x`', '# A'])
    expect(haveSameStructure('# A\n\n[b](c) `d`', other)).toBe(false);
  expect(countDocumentWords('---\na: b\n---\nOne [two](c) `d`', { locale: 'en' })).toBe(2);
});

test('names the line of broken MDX, and refuses endless nesting', () => {
  expect(() => split('---\na: b\n---\n\n{1 +}', true)).toThrow(expect.objectContaining({ line: 5 }));
  expect(() => split(`${'>'.repeat(5000)} a`)).toThrow('nested too deeply');
});

test('a correction stays or is reported, however the source is rearranged', () => {
  const animals = ['cats', 'dogs', 'birds', 'whales', 'foxes', 'mice'].map((it) => `Some ${it} live here.`);
  const gaps = fc.infiniteStream(fc.constantFrom(' ', '\n', '\n\n', '\n\n- ', '\n\n> '));
  const version = fc
    .tuple(fc.shuffledSubarray(animals, { minLength: 2 }), gaps)
    .map(([sentences, gap]) => sentences.reduce((text, it) => text + gap.next().value + it));
  const known = new Map(
    split(animals.join(' ')).sentences.map((it) => [keyOf(it), { text: shout(it.text), isPseudo: false }]),
  );
  const recall = (key) => known.get(key);
  const run = (text, existing) =>
    planDocument(split(text), { existing, recall, outdated: 'replace' }).finish(recall, {
      linked: new Set(),
      usesIds: false,
    });
  fc.assert(
    fc.property(version, version, (before, after) => {
      const first = run(before, undefined);
      const target = split(first.text.replace('CATS LIVE', 'CATS viven'));
      const { text, displaced } = run(after, { target, standings: readEdits(first.records, target, recall) });
      const isCorrected = before.includes('cats');
      const expected = after.toUpperCase().replace('CATS LIVE', isCorrected ? 'CATS viven' : '$&');
      expect(render(text).replaceAll('\n', ' ')).toBe(render(expected).replaceAll('\n', ' '));
      expect(displaced).toEqual(isCorrected && !after.includes('cats') ? ['SOME CATS viven HERE.'] : []);
    }),
    { seed: 7, numRuns: 60 },
  );
});
