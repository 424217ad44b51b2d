import { parseTemplate as parse, type ParseTemplateOptions, type TmplAstNode } from '@angular/compiler';
import type { Node } from 'oxc-parser';
import type { FileFacts } from '../facts.ts';

const OPTIONS: ParseTemplateOptions = {
  preserveWhitespaces: true,
  preserveLineEndings: true,
  enableI18nLegacyMessageIdFormat: false,
};
const BEFORE_CONTROL_FLOW: ParseTemplateOptions = { enableBlockSyntax: false, enableLetSyntax: false };

export function failureIn(unread: string, reason: string, offset: number): FileFacts['failure'] {
  return { reason, offset, mayUseKeys: /transl(?:ate|oco)|\bt\(/i.test(unread) };
}

/** Parses a whole file, or the string in it that is an inline template. Offsets are those of the file. */
export function parseTemplate(
  text: string,
  inline?: Node,
): { nodes: TmplAstNode[]; failure?: FileFacts['failure'] } {
  const [start, end] = inline ? [inline.start + 1, inline.end - 1] : [0, text.length];
  if (inline?.type === 'TemplateLiteral' && inline.expressions.length > 0) {
    return {
      nodes: [],
      failure: failureIn(text.slice(start, end), 'its template is built at run time', start),
    };
  }
  const range = { startPos: start, startLine: 0, startCol: 0, endPos: end };
  const options = inline ? { ...OPTIONS, range, escapedString: true } : OPTIONS;
  const { nodes, errors } = parse(text, 'template', options);
  const [error] = errors ?? [];
  if (!error) return { nodes };

  // Before Angular 17, an @ was text.
  const older = parse(text, 'template', { ...options, ...BEFORE_CONTROL_FLOW });
  if (!older.errors?.length) return { nodes: older.nodes };
  const reason = error.msg.replace(/(?:\.\s|\.$|\n| in \[).*/s, '');
  return { nodes: [], failure: failureIn(text.slice(start, end), reason, error.span.start.offset) };
}
