import type { CompiledGlossary } from '../../glossary/compileGlossary.ts';
import type { Verdict } from '../../rules/Rule.ts';
import type { Message } from '../../syntaxes/Message.ts';
import type { Language } from '../languages/describeLanguage.ts';
import type { QaInput, QaSettings } from '../types.ts';
import type { QaRuleId } from '../vocabulary.ts';
import type { NameMask } from '../wording/createNameMask.ts';
import type { Pair } from '../wording/Wording.ts';

/** A language, with what the project has chosen for it. */
export interface Conventions extends Language {
  formality: 'formal' | 'informal' | undefined;
  isSpelledRight: ((word: string) => boolean) | undefined;
}

export interface Subject {
  input: QaInput;
  message: Message;
  /** Undefined when the message is itself the source, or the source is empty or does not parse. */
  source: Message | undefined;
  /** One for each branch. None if the message does not parse. */
  pairs: readonly Pair[];
  /** Still in the source's words, so that its language's conventions do not apply yet. */
  isCopy: boolean;
  /** `source-identical` has said so. */
  isReportedCopy: boolean;
  language: Conventions;
  sourceLanguage: Language;
  casing: QaSettings['casing'];
  maskNames: NameMask;
  glossary: CompiledGlossary | undefined;
}

export interface QaVerdict extends Verdict {
  /** The whole text, mended. The checker drops one that would change a placeholder or a tag. */
  fix?: string | undefined;
}

/** Judges the wording of one message that is not empty. */
export interface QaRule {
  id: QaRuleId;
  check(subject: Subject): QaVerdict | undefined;
}

/** The verdict on the first branch that has a fault. */
export function byBranch(judge: (pair: Pair, subject: Subject) => QaVerdict | undefined): QaRule['check'] {
  return (subject) => {
    for (const pair of subject.pairs) {
      const verdict = judge(pair, subject);
      if (verdict) return verdict;
    }
    return undefined;
  };
}
