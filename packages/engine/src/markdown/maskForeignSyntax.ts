import type { Range } from './types.ts';

const SHARED = [
  // Heading ids and attribute lists.
  /\{(?:#|: ?[#.])[^{}\n`]{1,200}\}/,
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

const joined = (patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'), 'g');
const IN_MARKDOWN = joined([...TEMPLATES, ...SHARED]);
const IN_MDX = joined([COMMENT, ...SHARED]);

/** Hides what site generators add to Markdown behind as many letters, so that the parser reads nothing into it. */
export function maskForeignSyntax(text: string, mdx: boolean): { masked: string; foreign: Range[] } {
  const foreign: Range[] = [];
  const pattern = mdx ? IN_MDX : IN_MARKDOWN;
  for (const { 0: match, index } of text.matchAll(pattern))
    foreign.push({ start: index, end: index + match.length });
  return { masked: text.replaceAll(pattern, (match) => match.replaceAll(/[^\r\n]/g, 'x')), foreign };
}
