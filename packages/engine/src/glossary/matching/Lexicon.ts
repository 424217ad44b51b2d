import { type Grammar, stemsOf } from './Grammar.ts';

/** A word at one place in some terms. */
export interface Word<Term> {
  /** Folded. */
  text: string;
  /** Those that end with it. */
  terms: Term[];
  /** The words that follow it in longer terms. */
  next: Lexicon<Term> | undefined;
}

export interface TrieNode<Term> {
  children: Map<number, TrieNode<Term>> | undefined;
  /** The words that have the letters up to here as a stem. */
  stems: { word: Word<Term>; endings: RegExp | undefined }[] | undefined;
}

/** A trie of stems, so that reading a word costs its length, however many there are. */
export class Lexicon<Term> {
  readonly root: TrieNode<Term> = { children: undefined, stems: undefined };
  private readonly words = new Map<string, Word<Term>>();

  add(text: string, grammar: Grammar, isAbbreviation: boolean): Word<Term> {
    const known = this.words.get(text);
    if (known) return known;
    const word: Word<Term> = { text, terms: [], next: undefined };
    this.words.set(text, word);
    for (const { text: stem, endings } of stemsOf(text, grammar, isAbbreviation))
      (this.nodeOf(stem).stems ??= []).push({ word, endings });
    return word;
  }

  private nodeOf(stem: string): TrieNode<Term> {
    let node = this.root;
    for (let at = 0; at < stem.length; at++) {
      const children = (node.children ??= new Map<number, TrieNode<Term>>());
      node = children.get(stem.charCodeAt(at)) ?? { children: undefined, stems: undefined };
      children.set(stem.charCodeAt(at), node);
    }
    return node;
  }
}
