import { parse, postprocess, preprocess } from 'micromark';
import { gfm } from 'micromark-extension-gfm';
import { math } from 'micromark-extension-math';
import { mdxjs } from 'micromark-extension-mdxjs';
import type { Range } from './types.ts';

export interface Token extends Range {
  type: string;
  children: Token[];
}

export class MarkdownError extends Error {
  override name = 'MarkdownError';
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

const MAX_LENGTH = 1_000_000;
const MAX_DEPTH = 200;
/** The parser's time grows with the square of their number. */
const PILED_SIGNS = /(?:> ?){200}|\[{200}|^(?:[-+*] ){200}\w/m;

export function refuseExcess(text: string): void {
  if (text.length > MAX_LENGTH) throw new MarkdownError(`it has more than ${MAX_LENGTH} characters`);
  if (PILED_SIGNS.test(text)) throw new MarkdownError('it is nested too deeply');
}

/** The concrete syntax of the text from `start` on. Unlike a syntax tree, it tells where each sign is. */
export function tokenize(text: string, { start, mdx }: { start: number; mdx: boolean }): Token[] {
  const extensions = [gfm(), math({ singleDollarTextMath: false }), ...(mdx ? [mdxjs()] : [])];
  const root: Token = { type: 'root', start, end: text.length, children: [] };
  const open = [root];
  try {
    const chunks = preprocess()(text.slice(start), undefined, true);
    for (const [step, token] of postprocess(parse({ extensions }).document().write(chunks))) {
      if (step === 'exit') {
        open.pop();
        continue;
      }
      const range = { start: start + token.start.offset, end: start + token.end.offset };
      const child = { type: token.type, ...range, children: [] };
      open.at(-1)?.children.push(child);
      open.push(child);
      if (open.length > MAX_DEPTH) throw new MarkdownError('it is nested too deeply');
    }
  } catch (error) {
    if (!(error instanceof Error && 'reason' in error && 'line' in error)) throw error;
    const linesBefore = text.slice(0, start).split('\n').length - 1;
    throw new MarkdownError(`it is not valid MDX (${error.message})`, linesBefore + Number(error.line ?? 1));
  }
  return root.children;
}

export function findToken(token: Token, type: string): Token | undefined {
  return token.children.find((child) => child.type === type);
}
