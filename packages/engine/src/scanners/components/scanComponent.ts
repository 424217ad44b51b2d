import type { Node } from 'oxc-parser';
import { findLineStarts } from '../../text/positions.ts';
import { emptyFacts, type FileFacts, TOO_DEEP } from '../facts.ts';
import { lower } from '../javascript/expressions.ts';
import { nestsTooDeeply } from '../javascript/nestsTooDeeply.ts';
import { parseProgram } from '../javascript/parseProgram.ts';
import { Walk } from '../javascript/Walk.ts';
import { readDirectives, type SourceComment } from '../readDirectives.ts';
import { mayHoldKeyHints, readKeyHints } from '../readKeyHints.ts';

const SIGNS_OF_KEYS =
  /\bt[cem]?\(|\$(?:_|format|json)\(|\bm(?:\.\w+\(|\[)|\bv-t\b|keypath|i18n|paraglide|Translations?\(/i;
const HTML_COMMENT = /<!--(.*?)(?:-->|$)/gs;

/** Thrown by a part of a component that cannot be parsed. */
export class Unreadable extends Error {
  readonly offset: number;

  constructor(reason: string, offset = 0) {
    super(reason);
    this.offset = offset;
  }
}

export interface Script {
  statements: Node[];
  comments: SourceComment[];
}

/** What is common to files that hold both scripts and markup. */
export function scanComponent(path: string, text: string, visit: (walk: Walk) => void): FileFacts {
  const lineStarts = findLineStarts(text);
  const walk = new Walk(emptyFacts(path, lineStarts), lower);
  walk.hasMarkup = true;
  try {
    visit(walk);
    return walk.finish();
  } catch (error) {
    const fault = error instanceof RangeError ? new Unreadable(TOO_DEEP) : error;
    if (!(fault instanceof Unreadable)) throw error;
    return { ...emptyFacts(path, lineStarts), failure: failureOf(text, fault.message, fault.offset) };
  }
}

export function failureOf(unread: string, reason: string, offset: number): FileFacts['failure'] {
  return { reason, offset, mayUseKeys: SIGNS_OF_KEYS.test(unread) };
}

/** `start` is where the code begins in its file. */
export function parseScript(code: string, start: number, language: string): Script {
  if (nestsTooDeeply(code)) throw new Unreadable(TOO_DEEP, start);
  // The padding makes the parser's offsets those of the file.
  const result = parseProgram(`script.${language}`, ' '.repeat(start) + code);
  const statements = result.program.body;
  const error = statements.length === 0 ? result.errors[0] : undefined;
  if (error) throw new Unreadable(error.message, error.labels[0]?.start);
  return { statements, comments: mayHaveDirectives(code) ? result.comments : [] };
}

/** Reads the comments of scripts and markup alike. It has to precede the walk, which they silence. */
export function addDirectives({ facts }: Walk, text: string, scripts: readonly Script[]): void {
  if (!mayHaveDirectives(text)) return;
  const inMarkup = Array.from(text.matchAll(HTML_COMMENT), ({ 0: whole, 1: value = '', index }) => ({
    value,
    start: index,
    end: index + whole.length,
  }));
  const comments = [...scripts.flatMap((script) => script.comments), ...inMarkup];
  facts.directives = [...readDirectives(comments, text, facts.lineStarts), ...readKeyHints(comments)];
}

function mayHaveDirectives(text: string): boolean {
  return text.includes('i18n') || mayHoldKeyHints(text);
}
