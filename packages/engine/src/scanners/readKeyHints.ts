import type { Directive } from './facts.ts';
import type { SourceComment } from './readDirectives.ts';

const LONE_CALL = /^[\s*]*(?:\w+\.)?\$?t\((['"`])(.+?)\1(?:,.*)?\)[\s;,]*$/;

export function mayHoldKeyHints(text: string): boolean {
  return text.includes('// t(') || text.includes('* t(') || text.includes('//t(');
}

/**
 * Extractors take a comment such as `// t('status.open')` for a use of the key.
 * A call with other code around it was commented out, and is none.
 */
export function readKeyHints(comments: readonly SourceComment[]): Directive[] {
  return comments.flatMap(({ value, start }): Directive[] => {
    const keys = value.split('\n').flatMap((line) => LONE_CALL.exec(line)?.[2] ?? []);
    // It speaks of no code, because it need not list all that a dynamic call beside it reaches.
    return keys.length > 0 ? [{ kind: 'keys', keys, start, end: start }] : [];
  });
}
