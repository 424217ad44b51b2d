import { isDoubtfulCode } from '../../locales/isDoubtfulCode.ts';
import { PLURAL_CATEGORIES, pluralCategories, type PluralType } from '../../locales/pluralCategories.ts';
import { SEVERITIES } from '../../report/vocabulary.ts';
import type { Choice } from '../../syntaxes/Syntax.ts';
import { listOf, quote } from '../../text/phrasing.ts';
import type { MessageInput, MessageRule, Verdict } from '../Rule.ts';

export const pluralForms: MessageRule = {
  id: 'plural-forms',
  sparesRoutineText: true,
  check(input) {
    const { choices } = input.message.parts;
    if (choices.length === 0) return undefined;
    const { judgeChoice } = input.context.runtime.syntax;
    const verdicts = choices.map((choice) =>
      judgeChoice
        ? judgeChoice(choice, input.locale)
        : choice.type === 'select'
          ? checkSelect(choice, input)
          : checkPlural(choice, choice.type, input),
    );
    return SEVERITIES.map((severity) => verdicts.find((verdict) => verdict?.severity === severity)).find(
      Boolean,
    );
  },
};

function checkPlural(
  { name, branches }: Choice,
  type: PluralType,
  { locale }: MessageInput,
): Verdict | undefined {
  const invalid = [...branches.keys()].filter(
    (form) => !form.startsWith('=') && !PLURAL_CATEGORIES.includes(form),
  );
  if (invalid.length > 0) {
    return {
      severity: 'error',
      message: `The plural of {${name}} has ${listOf(invalid.map(quote))}, which is no plural form and is never shown.`,
    };
  }

  const missing = [...(pluralCategories(locale, type) ?? [])].filter(
    ([form, counts]) =>
      !branches.has(form) && !(counts.length > 0 && counts.every((count) => branches.has(`=${count}`))),
  );
  if (missing.length === 0 || isDoubtfulCode(locale)) return undefined;
  // A lone "other" is how translators word a message that suits every number.
  const isNeutral = [...branches.keys()].every((form) => form === 'other' || form === '=0');
  const common = missing.filter(([, counts]) =>
    counts.some((count) => count > 0 && !branches.has(`=${count}`)),
  );
  const forms = (common.length > 0 ? common : missing).map(([form, counts]) => {
    const example = counts.find((count) => count > 0 && !branches.has(`=${count}`));
    return example === undefined ? quote(form) : `${quote(form)} (as for ${example})`;
  });
  return {
    severity: common.length > 0 && !isNeutral ? 'warning' : 'info',
    message: `The plural of {${name}} lacks ${listOf(forms)}, so ${locale} shows "other" instead.`,
  };
}

function checkSelect({ name, branches }: Choice, { source }: MessageInput): Verdict | undefined {
  // A language without the distinction keeps only "other".
  if (branches.size === 1) return undefined;
  const original = source?.parts.choices.find((choice) => choice.name === name && choice.type === 'select');
  const missing = [...(original?.branches.keys() ?? [])].filter((selector) => !branches.has(selector));
  if (missing.length === 0) return undefined;
  return {
    severity: 'warning',
    message: `The select on {${name}} lacks ${listOf(missing.map(quote))}, so "other" is shown instead.`,
  };
}
