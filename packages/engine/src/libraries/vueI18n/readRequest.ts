import type { Evaluator } from '../../linking/Evaluator.ts';
import { ANY_NAMES, mergeNames, type Names, namesOf, NO_NAMES } from '../../linking/members.ts';
import { type CallSite, isNothing, type Value, type Values } from '../../linking/values.ts';
import { isLocaleName } from '../../locales/localeNames.ts';
import type { Api } from './readApi.ts';

/** What a call, a directive or a component asks for. */
export interface Request {
  keys: Values;
  values: Names;
  hasDefaultText: boolean;
}

/** A count is passed under both names. */
const COUNT: Names = { names: ['count', 'n'], isOpen: false };

export function readRequest(
  evaluator: Evaluator,
  site: CallSite,
  api: Api,
  keys = evaluator.argument(site, 0),
): Request {
  const property = (holders: Values, ...names: string[]): Values =>
    names.flatMap((name) => evaluator.property(holders, name)).filter((value) => !isNothing(value));
  const valuesIn = (values: Values): Names =>
    mergeNames(...values.map((value) => namesOfValue(evaluator, value)));
  const countIf = (values: Values): Names => (values.length > 0 ? COUNT : NO_NAMES);

  if (api === 'component') {
    const given = valuesIn(property(keys, '$slots', 'places'));
    const values = mergeNames(
      property(keys, 'children').length > 0 ? ANY_NAMES : given,
      countIf(property(keys, 'plural')),
    );
    return { keys: property(keys, 'keypath', 'path'), values, hasDefaultText: false };
  }
  if (api === 'directive') {
    const objects = keys.filter(({ kind }) => kind === 'object');
    return {
      keys: [...keys, ...property(objects, 'path')],
      values: mergeNames(valuesIn(property(objects, 'args')), countIf(property(objects, 'choice', 'plural'))),
      hasDefaultText: false,
    };
  }

  const [second = [], ...rest] = site.call.args
    .slice(1)
    .map((_, index) => evaluator.argument(site, index + 1));
  const later = rest.flat();
  // After values, an object holds options. After a count or a locale, the legacy API takes it for the values.
  const followsValues = second.every(({ kind }) => kind === 'object' || kind === 'array');
  const options = later.filter(({ kind }) => kind === 'object');
  return {
    keys,
    values: mergeNames(
      api === 'tc' ? COUNT : NO_NAMES,
      api === 'tc' && later.length > 0 ? NO_NAMES : valuesIn(second),
      followsValues
        ? countIf(later.filter(({ kind }) => kind !== 'object' && kind !== 'text'))
        : valuesIn(later),
      valuesIn(property(options, 'named', 'list')),
      countIf(property(options, 'plural')),
    ),
    hasDefaultText:
      property(options, 'default').length > 0 ||
      [...second, ...later].some((value) => value.kind === 'text' && !isLocaleName(value.text)),
  };
}

function namesOfValue(evaluator: Evaluator, value: Value): Names {
  switch (value.kind) {
    case 'array':
      return { names: value.node.items.map((_, index) => String(index)), isOpen: !value.node.isPositional };
    case 'object':
      return namesOf(evaluator, [value]);
    case 'constant':
      return typeof value.value === 'number' ? COUNT : NO_NAMES;
    case 'text':
      // `done + 1` is lowered like a text of which a part is unknown.
      return /^[\d\0]+$/.test(value.text) ? COUNT : NO_NAMES;
    default:
      return { ...COUNT, isOpen: true };
  }
}
