import { findLineStarts } from '../../text/positions.ts';
import { emptyFacts, type FileFacts, TOO_DEEP } from '../facts.ts';
import { readDirectives } from '../readDirectives.ts';
import { mayHoldKeyHints, readKeyHints } from '../readKeyHints.ts';
import { unreadableFacts } from '../unreadableFacts.ts';
import { lower } from './expressions.ts';
import { nestsTooDeeply } from './nestsTooDeeply.ts';
import { parseProgram } from './parseProgram.ts';
import { visitBlock } from './statements.ts';
import { Walk } from './Walk.ts';

/** JavaScript and TypeScript, with or without JSX. */
export function scanJavaScript(path: string, text: string): FileFacts {
  if (nestsTooDeeply(text)) return unreadableFacts(path, text, TOO_DEEP);
  try {
    const result = parseProgram(path, text);
    const { program } = result;
    // The parser recovers from lesser errors. It returns no statements when it cannot.
    const error = program.body.length === 0 ? result.errors[0] : undefined;
    if (error) return unreadableFacts(path, text, error.message, error.labels[0]?.start);

    const facts = emptyFacts(path, findLineStarts(text));
    if (text.includes('i18n')) facts.directives = readDirectives(result.comments, text, facts.lineStarts);
    if (text.includes('i18n') || mayHoldKeyHints(text))
      facts.directives.push(...readKeyHints(result.comments));
    const walk = new Walk(facts, lower);
    visitBlock(walk, program.body);
    return walk.finish();
  } catch (error) {
    if (error instanceof RangeError) return unreadableFacts(path, text, TOO_DEEP);
    throw error;
  }
}
