import type { Range } from './types.ts';

const SHARED = [
  // Heading ids and attribute lists.
  /\{(?:#|: ?[#.]|\.(?=[a-z]))[^{}\n`]{1,200}\}/,
  // The brackets of a span, `[text]{.class}`.
  /\[(?=[^[\]\n]{1,500}\]\{\.[a-z])|(?<=(?<!\])\[[^[\]\n]{1,500})\](?=\{\.[a-z])/,
  // The properties of a Nuxt Content component.
  /---(?<=::[\w-]+(?:\{.*\})?\r?\n *---)\r?\n(?:.+\r?\n){1,100}? *---/,
  // Inline math, but not "$5 and $10" or a template string.
  /(?<![\\$\w])\$(?![\s{$])(?:(?! \| )[^$\n`]){1,300}(?<![\s\\])\$(?![\w{$])/,
  // Wiki links.
  /(?<![[!\\])\[\[[^[\]\n*`]{1,200}\]\](?![(\]:])|!\[\[[^[\]\n]{1,200}\.\w+\]\]/,
];
const TEMPLATES = [
  /\{%-? *(?<liquid>highlight|comment)\b[^`]{0,20000}?\{%-? *end\k<liquid> *-?%\}/,
  /\{\{< *(?<hugo>highlight|mermaid)\b[^`]{0,20000}?\{\{< *\/\k<hugo> *>\}\}/,
  /\{\{[^`{}]{1,1000}\}\}|\{%[^`{}]{1,1000}%\}/,
];
/** Docusaurus allows it in MDX. */
const COMMENT = /<!--(?:(?!```)[^]){0,20000}?-->/;

/** In MDX, what these enclose is read as paragraphs. */
const CODE = /(?<!`)<(?<tag>pre|code|style|script)(?: [^<>]*)?(?<!\/)>(?:(?!```)[^]){0,20000}?<\/\k<tag>>/;

const joined = (patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'), 'g');
const IN_MARKDOWN = joined([...TEMPLATES, ...SHARED]);
const IN_MDX = joined([COMMENT, CODE, ...SHARED]);

/** Hides what site generators add to Markdown behind as many letters, so that the parser reads nothing into it. */
export function maskForeignSyntax(text: string, mdx: boolean): { masked: string; foreign: Range[] } {
  const foreign: Range[] = [];
  const pattern = mdx ? IN_MDX : IN_MARKDOWN;
  for (const { 0: match, index } of text.matchAll(pattern))
    foreign.push({ start: index, end: index + match.length });
  return {
    masked: text.replaceAll(pattern, (match) =>
      match.replaceAll(/(\n[ \t>]*)|[^\r\n]/g, (_, indent?: string) => indent ?? 'x'),
    ),
    foreign,
  };
}
