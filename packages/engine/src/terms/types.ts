import type { Formality } from '../qa/register/Cue.ts';

/** `action` is a button or another call to action, and `message` a string of an app. */
export type TextRole = 'title' | 'heading' | 'body' | 'navigation' | 'action' | 'metadata' | 'message';

export interface TextBlock {
  role: TextRole;
  /** Plain text. U+FFFC stands where there was a placeholder or a piece of code. */
  text: string;
  /** Where it is, if that is not the document's own source: the file that uses a message. */
  source?: string;
  /** The same block in other languages, by locale. */
  translations?: Record<string, string>;
}

/** A page of a site, or a file of a repository. */
export interface TermDocument {
  /** A URL or a path. */
  source: string;
  blocks: TextBlock[];
}

export type TermKind = 'brand' | 'feature' | 'domain';

export interface SuggestedTranslation {
  text: string;
  /** How many existing translations use it. */
  count: number;
}

/** What was seen of a term. */
export interface TermEvidence {
  kind: TermKind;
  frequency: number;
  examples: { text: string; source: string }[];
  /** The first few of `sourceCount` URLs or files. */
  sources: string[];
  sourceCount: number;
  /** By locale, the commonest first. More than one means that the term is translated in several ways. */
  suggestions: Record<string, SuggestedTranslation[]>;
}

export interface Candidate extends TermEvidence {
  term: string;
  /** From 0 to 1, the best first. */
  score: number;
  doNotTranslate: boolean;
  caseSensitive: boolean;
  /** Only a model drafts one. */
  definition?: string;
}

export type Tone = 'casual' | 'enthusiastic' | 'polite' | 'direct' | 'impersonal' | 'concise' | 'detailed';

/** Shares of the sentences that were read, from 0 to 1. The optional ones are measured in English only. */
export interface VoiceSignals {
  sentences: number;
  exclamations: number;
  emoji: number;
  wordsPerSentence?: number;
  addressesReader?: number;
  contractions?: number;
  please?: number;
}

export interface Voice {
  /** The name and the site's own description, as a line for the profile. */
  product?: string;
  name?: string;
  /** `tones` as a line for the profile. */
  tone?: string;
  tones: Tone[];
  /** By locale, where a clear majority of the texts address the reader in one way. */
  formality: Record<string, Formality>;
  signals?: VoiceSignals;
}
