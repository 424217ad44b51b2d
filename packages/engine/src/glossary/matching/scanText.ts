import { endOfRun, isUnspaced, kindAt, SYMBOL } from './characterKinds.ts';
import type { Grammar } from './Grammar.ts';
import type { Lexicon, TrieNode, Word } from './Lexicon.ts';

/** Takes the last word of some terms, and where they stand in the folded text. */
type OnMatch<Term> = (word: Word<Term>, start: number, end: number) => void;

interface Scan<Term> {
  text: string;
  grammar: Grammar;
  onMatch: OnMatch<Term>;
  /** Of the term that is being read. */
  start: number;
  /** How many letters of a compound come before it. */
  lead: number;
  /** Several stems can lead to one word. Following each would double the work with every word of a term. */
  reached: { word: Word<Term>; start: number; end: number }[];
}

const LONGEST_CLITIC = 4;
const LONGEST_ENDING = 16;
/** Anything longer is no word, and is not searched for parts. */
const LONGEST_COMPOUND = 80;
const GAP = /[^\S\u2029\n]{1,4}|[-・]/y;

/** Reports every place where terms of the lexicon stand in folded text, in any form. They may overlap. */
export function scanText<Term>(
  text: string,
  lexicon: Lexicon<Term>,
  grammar: Grammar,
  onMatch: OnMatch<Term>,
): void {
  const scan: Scan<Term> = { text, grammar, onMatch, start: 0, lead: 0, reached: [] };
  for (let at = 0; at < text.length;) {
    // No term starts with a space.
    if (text.charCodeAt(at) === 0x20) at++;
    const kind = kindAt(text, at);
    const end = kind === SYMBOL || isUnspaced(kind) ? at + 1 : endOfRun(text, at);
    scan.start = at;
    if (scan.reached.length > 0) scan.reached = [];
    readWord(scan, lexicon, at);
    if (end - at > 2) readInside(scan, lexicon, at, end);
    at = end;
  }
}

function readInside<Term>(scan: Scan<Term>, lexicon: Lexicon<Term>, start: number, end: number): void {
  const { grammar } = scan;
  for (const at of afterClitics(scan, start)) {
    scan.start = at;
    readWord(scan, lexicon, at);
  }
  if (!grammar.affixes || end - start > LONGEST_COMPOUND) return;
  for (let at = start + 3; at <= end - 4; at++) {
    scan.start = at;
    scan.lead = at - start;
    readWord(scan, lexicon, at);
  }
  scan.lead = 0;
}

const NOWHERE: readonly number[] = [];

function afterClitics<Term>({ text, grammar: { clitics } }: Scan<Term>, start: number): readonly number[] {
  if (!clitics) return NOWHERE;
  const places: number[] = [];
  for (let at = start + 1; at <= start + LONGEST_CLITIC; at++)
    if (at < text.length && clitics.test(text.slice(start, at))) places.push(at);
  return places;
}

function readWord<Term>(scan: Scan<Term>, lexicon: Lexicon<Term>, start: number): void {
  const { text } = scan;
  let node: TrieNode<Term> | undefined = lexicon.root;
  for (let at = start; at < text.length;) {
    node = node.children?.get(text.charCodeAt(at++));
    if (!node) return;
    if (!node.stems) continue;
    const kind = kindAt(text, at - 1);
    const end = kind === SYMBOL || isUnspaced(kind) ? at : endOfRun(text, at - 1);
    const rest = text.slice(at, end);
    for (const { word, endings } of node.stems) {
      if (scan.lead > 0 && start === scan.start && !followsPart(scan, word)) continue;
      if (endings ? rest.length <= LONGEST_ENDING && endings.test(rest) : rest === '') goOn(scan, word, end);
      else if (!endings && precedesPart(scan, word, rest)) scan.onMatch(word, scan.start, at);
    }
  }
}

function goOn<Term>(scan: Scan<Term>, word: Word<Term>, end: number): void {
  if (scan.reached.some((it) => it.word === word && it.start === scan.start && it.end === end)) return;
  scan.reached.push({ word, start: scan.start, end });
  if (word.terms.length > 0) scan.onMatch(word, scan.start, end);
  if (!word.next) return;
  GAP.lastIndex = end;
  const start = GAP.test(scan.text) ? GAP.lastIndex : end;
  readWord(scan, word.next, start);
  for (const at of afterClitics(scan, start)) readWord(scan, word.next, at);
}

/** A short word turns up inside others by chance, as "Port" does in "Transport". */
function canCompound(word: string, otherLength: number, least: number): boolean {
  return word.length > 3 && otherLength >= (word.length === 4 ? 6 : least);
}

function followsPart<Term>({ text, grammar, start, lead }: Scan<Term>, word: Word<Term>): boolean {
  return canCompound(word.text, lead, 3) && !grammar.affixes?.test(text.slice(start - lead, start));
}

/** `rest` may start with a linking letter, as in "Sicherungsdatei". */
function precedesPart<Term>({ grammar: { affixes } }: Scan<Term>, word: Word<Term>, rest: string): boolean {
  return affixes !== undefined && canCompound(word.text, rest.length, 4) && !affixes.test(rest);
}
