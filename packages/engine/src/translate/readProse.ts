import { createHighlighter } from '../display/createHighlighter.ts';
import { splitFields } from '../display/splitFields.ts';
import { SLOT } from '../qa/wording/Phrase.ts';
import { readMessage } from '../syntaxes/Message.ts';
import type { MessageNode, Syntax } from '../syntaxes/Syntax.ts';
import { proseOf } from './marked.ts';

interface Options {
  syntax: Syntax | 'marked';
  isJson?: boolean | undefined;
  /** Of each plural and select: every one, or the one that serves the most cases. */
  branches: 'all' | 'general';
}

const BLOCK_TAG = /^(?:p|div|li|h[1-6]|td|th)$/;

/** The text that a reader sees, with a slot for each value. */
export function readProse(text: string, { syntax, isJson, branches }: Options): string {
  if (syntax === 'marked') return proseOf(text, SLOT);

  function render(node: MessageNode): string {
    if (typeof node === 'string') return node;
    if (node.kind === 'tag' && node.children.length > 0)
      return node.children.map(render).join('') + (BLOCK_TAG.test(node.name) ? '\n' : '');
    if (node.kind !== 'choice') return SLOT;
    const all = [...node.branches.values()];
    const taken = branches === 'all' ? all : [node.branches.get('other') ?? all.at(-1) ?? []];
    return taken.map((branch) => branch.map(render).join('')).join('\n');
  }

  return (isJson ? (splitFields(text, { isJson })?.texts ?? []) : [text])
    .map((message) => {
      const { nodes, problem } = readMessage(message, syntax);
      if (!problem) return nodes.map(render).join('');
      const spans = createHighlighter(syntax)(message);
      return spans.map((span) => (span.kind === 'text' ? span.text : SLOT)).join('');
    })
    .join('\n');
}
