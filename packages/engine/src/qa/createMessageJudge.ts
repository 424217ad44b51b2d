import { MESSAGE_RULES } from '../rules/messageRules.ts';
import type { MessageInput } from '../rules/Rule.ts';
import { type Message, readMessage } from '../syntaxes/Message.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';
import { isSameText } from '../text/isSameText.ts';
import { createWidthCheck } from './createWidthCheck.ts';
import { isDoubtful } from './isDoubtful.ts';
import { isRuleOn } from './isRuleOn.ts';
import { describeLanguage } from './languages/describeLanguage.ts';
import { messageContextOf } from './messageContextOf.ts';
import { formalityOf } from './register/formalityOf.ts';
import type { Conventions, QaVerdict, Subject } from './rules/QaRule.ts';
import { WORDING_RULES } from './rules/registry.ts';
import type { CheckerOptions, QaFinding, QaInput } from './types.ts';
import { isQaRuleId, type QaRuleId } from './vocabulary.ts';
import { createNameMask } from './wording/createNameMask.ts';
import { Wording } from './wording/Wording.ts';

/** Runs every rule that is on over one message, and reports at the rules' own severities. */
export type MessageJudge = (input: QaInput, message: Message, source: Wording | undefined) => QaFinding[];

export function createMessageJudge(syntax: Syntax, options: CheckerOptions): MessageJudge {
  const { dialect, settings, sourceLocale, glossary, spellers, canResolve } = options;
  const messageRules = MESSAGE_RULES.flatMap(({ id, check }) =>
    isQaRuleId(id) && isRuleOn(id, settings) ? { id, check } : [],
  );
  const wordingRules = WORDING_RULES.filter(({ id }) => isRuleOn(id, settings));
  const checkWidth = createWidthCheck(isRuleOn('length-limit', settings) ? settings.lengths : []);
  const maskNames = createNameMask(settings.acceptedWords ?? [], glossary?.findNames);
  const surroundings = { runtime: { ...dialect, syntax }, maskNames, canResolve };
  const sourceLanguage = describeLanguage(sourceLocale);

  const languages = new Map<string, Conventions>();
  function conventionsOf(locale: string): Conventions {
    const conventions = languages.get(locale) ?? {
      ...describeLanguage(locale),
      formality: formalityOf(locale, settings),
      isSpelledRight: spellers?.(locale),
    };
    languages.set(locale, conventions);
    return conventions;
  }

  return (input, message, source) => {
    const findings: QaFinding[] = [];
    function report(rule: QaRuleId, { severity, message: text, fix }: QaVerdict): void {
      const isSound = fix !== undefined && isSoundFix(readMessage(fix, syntax), message);
      findings.push({ rule, severity, message: text, ...(isSound && { fix }) });
    }

    const messageInput: MessageInput = {
      message,
      source: source?.message,
      locale: input.locale,
      sourceLocale,
      plural: input.plural ?? undefined,
      maxLength: input.context?.maxLength,
      context: messageContextOf(input, surroundings),
    };
    for (const { id, check } of messageRules) {
      const verdict =
        check(messageInput) ?? (id === 'length-limit' ? checkWidth(input.key, message) : undefined);
      if (verdict && !isDoubtful(id, verdict, messageInput)) report(id, verdict);
    }
    if (message.text.trim() === '') return findings;

    const model = source?.message.problem || source?.message.text.trim() === '' ? undefined : source;
    const subject: Subject = {
      input,
      message,
      source: model?.message,
      pairs: message.problem ? [] : new Wording(message).pairWith(model),
      isCopy: source !== undefined && isSameText(message.text, source.message.text),
      isReportedCopy: findings.some(({ rule }) => rule === 'source-identical'),
      language: conventionsOf(input.locale),
      sourceLanguage,
      casing: settings.casing,
      maskNames,
      glossary,
    };
    for (const rule of wordingRules) {
      const verdict = rule.check(subject);
      if (verdict) report(rule.id, verdict);
    }
    return findings;
  };
}

/** A fix edits the text as it is written, and must leave all but the wording alone. */
function isSoundFix(fixed: Message, message: Message): boolean {
  const structureOf = ({ problem, parts }: Message): string =>
    JSON.stringify([
      problem?.about,
      [parts.arguments, parts.tags, parts.references].map((names) => names.toSorted()),
      parts.choices.map(({ branches }) => [...branches.keys()]),
    ]);
  return fixed.text !== message.text && structureOf(fixed) === structureOf(message);
}
