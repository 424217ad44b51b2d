import type { CompiledGlossary } from '../glossary/compileGlossary.ts';
import type { Severity } from '../report/vocabulary.ts';
import type { Dialect, KeyContext, PluralForm } from '../strings/types.ts';
import type { QaRuleId } from './vocabulary.ts';

export interface QaSettings {
  /** A rule that is left out keeps its own severities. */
  rules?: Partial<Record<QaRuleId, Severity | 'off'>>;
  /** Whether a rule's findings stop a save. For a rule that is left out, its errors do. */
  blocking?: Partial<Record<QaRuleId, boolean>>;
  /** `keys` is a key's name, in which `*` stands for anything. The strictest limit counts. */
  lengths?: { keys: string; warning?: number; max?: number }[];
  /** For headings, buttons and other labels. Left out, a translation starts as its source does. */
  casing?: 'sentence' | 'title';
  /** By locale or language. */
  formality?: Record<string, 'formal' | 'informal'>;
  /** Names that stay as they are, and that `spelling` accepts. */
  acceptedWords?: string[];
}

/** One text to judge, as plain data. */
export interface QaInput {
  /** As `displayNameOf` gives it. */
  key: string;
  locale: string;
  text: string;
  /** Undefined when the text is itself the source. */
  source: string | undefined;
  isJson?: boolean | undefined;
  plural?: PluralForm | null | undefined;
  context?: KeyContext | undefined;
  /** How the other keys with the same source are translated in this locale, and how many of them. */
  alternatives?: readonly { text: string; count: number }[] | undefined;
}

/** At most one per rule and text. */
export interface QaFinding {
  rule: QaRuleId;
  severity: Severity;
  message: string;
  /** The whole text, mended, where that needs no judgement. */
  fix?: string;
}

export interface CheckerOptions {
  dialect: Dialect;
  settings: QaSettings;
  sourceLocale: string;
  /** Without it, `glossary-term` finds nothing. */
  glossary?: CompiledGlossary | undefined;
  /** Without them, `spelling` finds nothing. */
  spellers?: Spellers | undefined;
  /** Whether a message that the key's text includes exists. Left out, every one is taken to. */
  canResolve?: (reference: string, key: string) => boolean;
}

/** Returns the findings, worst first. */
export type Checker = (input: QaInput) => QaFinding[];

/** Whether a word is spelled right. Undefined for a locale without a dictionary. */
export type Spellers = (locale: string) => ((word: string) => boolean) | undefined;
