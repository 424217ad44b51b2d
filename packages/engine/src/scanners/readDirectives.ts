import { positionAt } from '../text/positions.ts';
import type { Directive } from './facts.ts';

export interface SourceComment {
  /** Without its delimiters. */
  value: string;
  start: number;
  end: number;
}

const DIRECTIVE = /^[\s*]*(i18n-ignore-file|i18n-ignore|@i18n-keys:|i18n:)(.*)/s;

/** A comment speaks of the line that it shares with code, or else of the next line that is no comment. */
export function readDirectives(
  comments: readonly SourceComment[],
  text: string,
  lineStarts: readonly number[],
): Directive[] {
  const lineRange = (line: number): { start: number; end: number } => ({
    start: lineStarts[line - 1] ?? text.length,
    end: lineStarts[line] ?? text.length,
  });

  function subjectOf(comment: SourceComment): { start: number; end: number } {
    let { line } = positionAt(lineStarts, comment.end - 1);
    const own = lineRange(line);
    if (/[^\s{}]/.test(text.slice(own.start, comment.start) + text.slice(comment.end, own.end))) return own;
    for (;;) {
      const next = lineRange(++line);
      if (!/^\s*(?:\/\/|\{?\/\*.*\*\/\}?\s*$)/.test(text.slice(next.start, next.end))) return next;
    }
  }

  return comments.flatMap((comment): Directive[] => {
    const [, name, rest = ''] = DIRECTIVE.exec(comment.value) ?? [];
    switch (name) {
      case 'i18n-ignore-file':
        return [{ kind: 'ignore', start: 0, end: text.length }];
      case 'i18n-ignore':
        return [{ kind: 'ignore', ...subjectOf(comment) }];
      case '@i18n-keys:':
        return [{ kind: 'keys', keys: rest.match(/[^\s,'"]{2,}|\w/g) ?? [], ...subjectOf(comment) }];
      case 'i18n:':
        return [{ kind: 'note', text: rest.trim(), ...subjectOf(comment) }];
      default:
        return [];
    }
  });
}

export function directivesAt(directives: readonly Directive[], offset: number): readonly Directive[] {
  if (directives.length === 0) return directives;
  return directives.filter(({ start, end }) => start <= offset && offset < end);
}
