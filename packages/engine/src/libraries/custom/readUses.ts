import type { Evaluator } from '../../linking/Evaluator.ts';
import { ANY_NAMES, mergeNames, type Names, namesOf } from '../../linking/members.ts';
import {
  type CallSite,
  Certainty,
  isNothing,
  textsOf,
  type Values,
  weaker,
  WILDCARD,
} from '../../linking/values.ts';
import { readMessage } from '../../syntaxes/Message.ts';
import type { Syntax } from '../../syntaxes/Syntax.ts';
import type { KeyUse } from '../Library.ts';
import type { Slot, Translator } from './findTranslators.ts';
import type { KeyIndex } from './KeyIndex.ts';

const FALLBACK_FIELD = /^(?:default(?:Value|Message|Text)?|fallback)$/;

function valuesAt(evaluator: Evaluator, site: CallSite, slot: Slot): Values {
  return typeof slot === 'number'
    ? evaluator.argument(site, slot)
    : evaluator.property(evaluator.argument(site, 0), slot);
}

/** A component may take its values in one prop, or each as a prop of its own. */
function namesAt(evaluator: Evaluator, site: CallSite, slot: Slot): Names {
  const names = namesOf(evaluator, valuesAt(evaluator, site, slot));
  return typeof slot === 'number'
    ? names
    : mergeNames(names, namesOf(evaluator, evaluator.argument(site, 0)));
}

/** Where a translator takes the values of placeholders, if nearly all calls that need some have them there. */
export function findValuesSlot(
  evaluator: Evaluator,
  { slot, samples }: Translator,
  keys: KeyIndex,
  syntax: Syntax,
): Slot | undefined {
  const needy = samples.flatMap(({ site, key }) => {
    const text = keys.messages.get(key);
    const names =
      typeof text === 'string' && !site.call.isReworked ? readMessage(text, syntax).parts.printed : [];
    return names.length > 0 ? { site, names } : [];
  });
  const candidates = typeof slot === 'number' ? [slot + 1, slot + 2] : ['values', 'params', 1];
  return candidates.find((candidate) => {
    const given = needy.map(({ site, names }) => ({
      names,
      passed: namesAt(evaluator, site, candidate),
    }));
    const fitting = given.filter(({ names, passed }) =>
      names.some((name) => passed.names.includes(name)),
    ).length;
    return (
      fitting > 0 &&
      fitting >= given.filter(({ passed }) => !passed.isOpen).length * (given.length > 10 ? 0.8 : 0.5)
    );
  });
}

export function usesOf(
  evaluator: Evaluator,
  site: CallSite,
  { slot, isSure, isScoped }: Pick<Translator, 'slot' | 'isSure' | 'isScoped'>,
  valuesSlot: Slot | undefined,
  { messages, groups }: KeyIndex,
): KeyUse[] {
  const scopes = isScoped ? ['', `${WILDCARD}.`] : [''];
  // A wrapper that is handed its key may fill the placeholders itself, as rich text components do.
  const isInWrapper = site.place.frame !== undefined;
  const values = valuesSlot === undefined || isScoped ? ANY_NAMES : namesAt(evaluator, site, valuesSlot);
  const following = typeof slot === 'number' ? site.call.args.slice(slot + 1) : [];
  // A text after the key may be a fallback or a positional value. Either way it is not for us to say.
  const fields = typeof slot === 'number' ? values : namesOf(evaluator, evaluator.argument(site, 0));
  const hasFallback =
    following.some((it) => typeof it === 'string') || fields.names.some((name) => FALLBACK_FIELD.test(name));
  const keys = valuesAt(evaluator, site, slot).filter((value) => !isNothing(value));
  if (keys.length === 0 && site.call.args.length === 0) return [];

  return textsOf(keys).map(({ text, certainty }) => {
    const isGroup = !messages.has(text) && groups.has(text);
    return {
      addresses: scopes.map((scope) => scope + text + (isGroup ? `.${WILDCARD}` : '')),
      wanted: { namespace: '', path: text },
      scopes,
      certainty: isSure || (messages.has(text) && !isScoped) ? certainty : weaker(certainty, Certainty.maybe),
      rendering: 'text',
      values: isInWrapper && values.names.length === 0 ? ANY_NAMES : values,
      tags: ANY_NAMES,
      hasDefaultText: hasFallback || /\s|^\p{Lu}\p{Ll}*\W*$/u.test(text),
    };
  });
}
