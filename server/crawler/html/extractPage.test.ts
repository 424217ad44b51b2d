import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePage } from '../createPageReader.ts';
import { decodeHtml } from './decodeHtml.ts';

const parse = (html, headers) => parsePage(html, new URL('https://site.test/docs/'), headers);
const lines = (html) => parse(html).blocks.map(({ role, text }) => `${role}: ${text}`);

test('gives each kind of text its role', () => {
  expect(
    lines(`<title>Skylark</title><meta name="description" content="Mail &amp; more"><meta property="og:title" content="Skylark">
      <nav><a href="/a">Plans</a><a href="/b">Docs</a></nav>
      <h1><a href="#top">Smart <em>In</em>box</a> <a href="#top">¶</a></h1>
      <p>Read the <a href="/g">guide</a>,<br>then run <code>sky init</code>.<p>Work&shy;space
      <div><a class="btn-primary" href="/s">Start now</a><button>Sign in</button><input type="submit" value="Send"></div>
      <div><a href="/x">Next</a> | <a href="/y">Up</a></div><div><span>Teams</span><span>New</span></div>`),
  ).toEqual([
    'title: Skylark',
    'metadata: Mail & more',
    'navigation: Plans',
    'navigation: Docs',
    'heading: Smart Inbox',
    'body: Read the guide, then run \uFFFC.',
    'body: Workspace',
    'action: Start now',
    'action: Sign in',
    'action: Send',
    'navigation: Next',
    'navigation: Up',
    'body: Teams',
    'body: New',
  ]);
});

test('leaves out code, scripts and hidden text, but not what only looks hidden', () => {
  expect(
    lines(`<pre>no</pre><script>no()</script><style>no{}</style><svg><title>no</title><path/></svg><template>no</template>
      <p hidden>no</p><p style="color:red; display: none">no</p><p aria-hidden="true">no</p><p class="sr-only">no</p>
      <p class="hidden md:flex">Wide</p><p class="overflow-hidden">Clipped</p><div hidden id="S:1">Streamed</div>`),
  ).toEqual(['body: Wide', 'body: Clipped', 'body: Streamed']);
});

test('resolves links against the base, without tracking, and skips those not to be followed', () => {
  const { links } =
    parse(`<base href="/v2/"><a href="a?utm_source=x&id=1#part">a</a><a href="b" rel="nofollow">b</a>
    <a href="mailto:x@site.test">c</a><div hidden><a href="/menu">d</a></div>`);
  expect(links.map(({ url }) => url.href)).toEqual(['https://site.test/v2/a?id=1', 'https://site.test/menu']);
});

test.for([
  ['noindex, nofollow', ['noindex', 'nofollow']],
  ['otherbot: noindex, nofollow', []],
  ['otherbot: none, Localens: nofollow', ['nofollow']],
  ['max-image-preview: none', []],
])('X-Robots-Tag: %s', ([header, expected]) => {
  expect(parse('', { 'x-robots-tag': header }).robots).toEqual(expected);
});

test('knows a shell from a page that only has scripts', () => {
  const prose = `<p>${'Some words. '.repeat(20)}</p>`;
  expect(parse(`${prose}<div id="app">Loading</div><script src="a.js"></script>`).needsBrowser).toBe(true);
  expect(parse(`${prose}<script src="a.js"></script>`).needsBrowser).toBe(false);
  expect(parse('<p>Short</p><script type="application/ld+json">{}</script>').needsBrowser).toBe(false);
});

test('stops at endless nesting, and keeps what came before', () => {
  expect(parse(`<p>Kept</p>${'<div>'.repeat(500_000)}Lost`)).toMatchObject({
    isTooDeep: true,
    blocks: [{ text: 'Kept' }],
  });
});

test('any markup gives text that Postgres accepts', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom(
      '<p>',
      '</p>',
      '<a href="/x">',
      '</a>',
      '<h1>',
      '<title>',
      '</title>',
      '<!--',
      '&#0;',
      'a\0',
      'a\uD800',
      '<',
    ),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const { title, blocks } = parse(pieces.join(''));
      for (const text of [title, ...blocks.map((block) => block.text)])
        expect(text.isWellFormed() && !text.includes('\0') && text === text.trim()).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});

const latin = (text) => Buffer.from(text, 'latin1');
test.for([
  ['the header', latin('\xcf\xf0\xe8\xe2\xe5\xf2'), 'text/html; charset="windows-1251"', 'Привет'],
  ['a meta tag', latin('<meta charset=shift_jis>\x93\xfa\x96\x7b'), 'text/html', '日本'],
  [
    'an old meta tag',
    latin('<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-2">\xb3'),
    '',
    'ł',
  ],
  ['the BOM, before the header', Buffer.from('\uFEFFGrüße', 'utf16le'), 'text/html; charset=utf-8', 'Grüße'],
  ['nothing, in UTF-8', Buffer.from('Grüße'), 'text/html', 'Grüße'],
  ['nothing, in Windows-1252', latin('\x93Caf\xe9\x94 \x80'), 'text/html; charset=nonsense', '“Café” €'],
])('reads a character set declared by %s', ([, bytes, type, expected]) => {
  expect(lines(decodeHtml(bytes, type))).toEqual([`body: ${expected}`]);
});
