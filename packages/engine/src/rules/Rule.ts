import type { Catalog, CatalogKey } from '../catalog/Catalog.ts';
import type { PluralForms } from '../catalog/findPluralFamilies.ts';
import type { LoadedFile } from '../catalog/loadLocaleFiles.ts';
import type { KeyPath } from '../formats/Format.ts';
import type { Runtime } from '../libraries/Library.ts';
import type { PluralType } from '../locales/pluralCategories.ts';
import type { RuleId, Severity } from '../report/vocabulary.ts';
import type { FileFacts } from '../scanners/facts.ts';
import type { Message } from '../syntaxes/Message.ts';
import type { Usage } from '../usage/Usage.ts';
import type { Use } from '../usage/Use.ts';

/** Turned into a line and column only once all problems are known. */
export type Location =
  | { module: FileFacts; offset: number }
  | { file: LoadedFile; offset: number }
  | { file: LoadedFile; path: KeyPath };

export interface Verdict {
  severity: Severity;
  message: string;
}

export interface Problem extends Verdict {
  rule: RuleId;
  at: Location;
  key?: string;
  locale?: string;
  text?: string;
  /** How many checks of the score it fails. One, unless it stands for many. */
  weight?: number;
}

export interface Project {
  catalog: Catalog;
  runtime: Runtime;
  usage: Usage;
  pluralForms: PluralForms;
  modules: readonly FileFacts[];
  /** Required uses whose key the source locale lacks. Empty if the code does not fit the catalog at all. */
  undefinedUses: readonly Use[];
  /** False for every key while orphans cannot be told. */
  isOrphan(key: CatalogKey): boolean;
  /** Whether the text is meant to be the same in every language. */
  isUniversal(text: string): boolean;
}

/** Judges the project as a whole. */
export interface ProjectRule {
  id: RuleId;
  check(project: Project): Iterable<Problem>;
}

/** What a call does with a message. */
export type CallSite = Pick<Use, 'rendering' | 'values' | 'tags' | 'isRequired' | 'module' | 'offset'>;

/** One message in one locale. It holds nothing of files, so an editor can ask about a draft. */
export interface MessageInput {
  message: Message;
  locale: string;
  /** Undefined when the message is itself the source. */
  source: Message | undefined;
  sourceLocale: string;
  /** For a key that is one form of a plural: its category, and what any source form takes. */
  plural: { type: PluralType; category: string; sourceArguments: readonly string[] } | undefined;
  maxLength: number | undefined;
  context: MessageContext;
}

/** What is the same for a key in every locale. Its functions are for the rare message that looks wrong. */
export interface MessageContext {
  runtime: Pick<
    Runtime,
    'syntax' | 'showsEmptyMessages' | 'showsKeyIfEmpty' | 'tagsAreArguments' | 'globalValues'
  >;
  callSites(): readonly CallSite[];
  isOrphan(): boolean;
  /** Whether keys such as `item_other` stand beside it, so that it serves as the singular. */
  hasPluralForms(): boolean;
  isUniversal(text: string): boolean;
  canResolve(reference: string): boolean;
  includedBy(message: Message, locale: string): IncludedArguments;
}

/** Of the messages that a message includes. */
export interface IncludedArguments {
  /** Those that only the call can fill. */
  needed: string[];
  possible: string[];
  /** Some of the messages are unknown. */
  isOpen: boolean;
}

export interface MessageVerdict extends Verdict {
  /** Set when the fault is in a call instead of the message. */
  call?: CallSite;
}

/** Judges one message. */
export interface MessageRule {
  id: RuleId;
  /**
   * It never objects to a routine translation: one that differs from its source, is of ordinary
   * length, and has no markup but the source's simple placeholders. Those can then pass unparsed.
   */
  sparesRoutineText?: true;
  check(input: MessageInput): MessageVerdict | undefined;
}
