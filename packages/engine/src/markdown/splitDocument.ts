import { cutSentences } from './cutSentences.ts';
import { readFrontMatter } from './frontMatter.ts';
import { maskForeignSyntax } from './maskForeignSyntax.ts';
import { raiseWalls } from './raiseWalls.ts';
import { FOREIGN, readInlines } from './readInlines.ts';
import { findToken, MarkdownError, refuseExcess, type Token, tokenize } from './tokenize.ts';
import type { Block, DocumentOptions, MarkdownDocument, Part } from './types.ts';

const CONTAINER = /^(?:blockQuote|list(?:Ordered|Unordered)|gfmFootnoteDefinition)$/;
const LEAF =
  /^(?:paragraph|definition|(?:atx|setext)Heading|table(?:Delimiter)?Row|code(?:Fenced|Indented)|(?:html|math)Flow|thematicBreak|mdx(?:jsEsm|JsxFlowTag|FlowExpression))$/;
const PROSE = /^(?:paragraph|(?:atx|setext)HeadingText|tableContent)$/;
const MODULE_CODE = /^import .+ from ["'][^"']+["'];?\s*$|^export const \w+ = /m;

/** Throws a `MarkdownError` for broken MDX, and for a text past the limits. */
export function splitDocument(text: string, options: DocumentOptions): MarkdownDocument {
  refuseExcess(text);
  if (!options.mdx && MODULE_CODE.test(text)) {
    // Docusaurus reads `.md` files as MDX too.
    try {
      const document = read(text, { ...options, mdx: true });
      if (document.parts.some(({ kind }) => kind === 'mdxjsEsm')) return document;
    } catch (error) {
      if (!(error instanceof MarkdownError)) throw error;
    }
  }
  return read(text, options);
}

function read(text: string, options: DocumentOptions): MarkdownDocument {
  const { locale, mdx = false } = options;
  const parts: Part[] = readFrontMatter(text);
  const { masked, foreign: ranges } = maskForeignSyntax(text, mdx);
  const foreign = new Uint8Array(text.length);
  for (const { start, end } of ranges)
    foreign.fill(text.slice(start, end).includes('\n') ? FOREIGN.lines : FOREIGN.inline, start, end);
  const bodyStart = text.search(/[^\uFEFF]|$/);

  function blocksIn(token: Token, kind: string): Block[] {
    if (!PROSE.test(token.type)) return token.children.flatMap((child) => blocksIn(child, kind));
    const inlines = raiseWalls(readInlines(token.children, { text, foreign }), { text, kind });
    const sentences = MODULE_CODE.test(text.slice(token.start, token.end))
      ? []
      : cutSentences(inlines, text, locale);
    return [{ kind, start: token.start, end: token.end, inlines, sentences }];
  }

  function visit(token: Token, path: string): void {
    if (!LEAF.test(token.type)) {
      for (const child of token.children)
        visit(child, CONTAINER.test(token.type) ? `${path}${token.type}/` : path);
      return;
    }
    const kind = path + token.type + levelOf(token, text);
    const blocks = blocksIn(token, kind);
    // The token of a setext heading starts with the definitions above it.
    let start = token.type === 'setextHeading' ? (blocks[0]?.start ?? token.start) : token.start;
    while (start > bodyStart && !'\r\n'.includes(text.charAt(start - 1))) start--;
    let { end } = token;
    while (end > start && '\r\n'.includes(text.charAt(end - 1))) end--;
    while (!'\r\n'.includes(text.charAt(end))) end++;
    const last = parts.at(-1);
    if (last && start < last.end) Object.assign(last, { end, blocks: [...last.blocks, ...blocks] });
    else parts.push({ kind, start, end, blocks });
  }

  for (const token of tokenize(masked, { start: parts.at(-1)?.end ?? bodyStart, mdx })) visit(token, '');
  const blocks = parts.flatMap((part) => part.blocks);
  return { text, options, parts, blocks, sentences: blocks.flatMap((block) => block.sentences) };
}

function levelOf(token: Token, text: string): string {
  const hashes = findToken(token, 'atxHeadingSequence');
  if (hashes) return String(hashes.end - hashes.start);
  const underline = findToken(token, 'setextHeadingLine');
  return underline ? (text.slice(underline.start, underline.end).includes('=') ? '1' : '2') : '';
}
