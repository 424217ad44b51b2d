import { concatenate } from '../../linking/concatenate.ts';
import type { Evaluator } from '../../linking/Evaluator.ts';
import { ANY_NAMES, mergeNames, type Names, namesOf, NO_NAMES } from '../../linking/members.ts';
import { literalsOf } from '../../linking/toPlainData.ts';
import {
  type CallSite,
  Certainty,
  isNothing,
  NO_VALUE,
  textValue,
  type Value,
  type Values,
  WILDCARD,
} from '../../linking/values.ts';
import type { Expression } from '../../scanners/facts.ts';
import type { KeyUse } from '../Library.ts';
import type { Settings } from './readSettings.ts';
import type { Scope } from './readTranslator.ts';

/** What a call of `t` and a `<Trans>` have in common. */
export interface Request extends Pick<
  KeyUse,
  'rendering' | 'values' | 'tags' | 'hasDefaultText' | 'defaultTexts'
> {
  keys: Values;
  option(name: string): Values;
}

const isGiven = (values: Values): boolean => !values.every(isNothing);

/** `t(key, options)`, `t(key, defaultText)` and `t(key, defaultText, options)`. */
export function readCall(evaluator: Evaluator, site: CallSite, keys: Values): Request {
  const second = evaluator.argument(site, 1);
  const secondIsText = site.call.args.length > 2 || second.some(({ kind }) => kind === 'text');
  const options = secondIsText ? evaluator.argument(site, 2) : second;
  const given = namesOf(evaluator, options);
  // Only what is written counts as an option. An unknown object is taken to hold values.
  const option = (name: string): Values =>
    given.names.includes(name) ? evaluator.property(options, name) : NO_VALUE;
  const values = given.names.includes('replace')
    ? mergeNames(given, namesOf(evaluator, option('replace')))
    : given;
  const hasOwnMarks = namesOf(evaluator, option('interpolation')).names.includes('prefix');
  const hasDefaultText = secondIsText || given.names.some((name) => name.startsWith('defaultValue'));
  return {
    keys,
    option,
    rendering: given.names.includes('skipInterpolation') ? 'raw' : 'text',
    // The texts of a returned object may be filled in later. With other marks, braces are text.
    values: given.names.includes('returnObjects') || hasOwnMarks ? mergeNames(values, ANY_NAMES) : values,
    tags: NO_NAMES,
    hasDefaultText,
    defaultTexts: hasDefaultText ? literalsOf(evaluator, [...second, ...option('defaultValue')]) : undefined,
  };
}

export function readTrans(evaluator: Evaluator, site: CallSite, settings: Settings): Request {
  const props = evaluator.argument(site, 0);
  const given = namesOf(evaluator, props);
  const prop = (name: string): Values =>
    given.names.includes(name) ? evaluator.property(props, name) : NO_VALUE;
  const children = prop('children');
  const hasKey = given.names.includes('i18nKey');
  const options = [...prop('tOptions'), ...prop('values')];
  const optionNames = namesOf(evaluator, options);
  // Children other than text can carry values, as {{ name }}, and stand for numbered tags.
  const hasElements = children.some(({ kind }) => kind !== 'text' && kind !== 'constant');
  const rest: Names = given.isOpen || hasElements ? ANY_NAMES : NO_NAMES;
  const components = prop('components').filter(({ kind }) => kind !== 'array');

  return {
    keys: hasKey
      ? prop('i18nKey')
      : given.isOpen
        ? evaluator.property(props, 'i18nKey')
        : keysOfChildren(evaluator, children, prop('defaults')),
    option: (name) =>
      given.names.includes(name) || !optionNames.names.includes(name)
        ? prop(name)
        : evaluator.property(options, name),
    rendering: 'rich',
    values: mergeNames(optionNames, rest, {
      names: given.names.filter((name) => name === 'count'),
      isOpen: false,
    }),
    tags: mergeNames(namesOf(evaluator, [...components, ...NO_VALUE]), {
      names: settings.basicTags,
      isOpen: given.isOpen,
    }),
    hasDefaultText: hasKey && (isGiven(children) || isGiven(prop('defaults'))),
    defaultTexts: literalsOf(evaluator, prop('defaults')),
  };
}

/** Without `i18nKey` the children are the key. Those that a call produced are translated already. */
function keysOfChildren(evaluator: Evaluator, children: Values, defaults: Values): Values {
  const keys = isGiven(children) ? children : defaults;
  const mixed = keys.flatMap((key) => (key.kind === 'array' ? patternOfChildren(evaluator, key) : []));
  return [...keys.filter(({ kind }) => kind === 'text'), ...mixed, ...NO_VALUE];
}

/** Elements and values become tags and placeholders in the key, so only the text around them is sure. */
function patternOfChildren(evaluator: Evaluator, children: Value): Values {
  const texts = evaluator
    .flatten([children])
    .flatMap((child) => (child.kind === 'text' && child.text.trim()) || []);
  return texts.length > 0 ? [textValue(['', ...texts, ''].join(WILDCARD), Certainty.maybe)] : [];
}

/** The keys that `($) => $.a.b` selects. A first segment that names a further namespace leads into it. */
export function selectedKeys(
  evaluator: Evaluator,
  selector: Extract<Value, { kind: 'function' }>,
  { loaded }: Scope,
  { keySeparator, nsSeparator }: Settings,
): Values {
  const separator = [textValue(keySeparator || '.')];
  function segmentsOf(expression: Expression): Expression[][] {
    if (typeof expression === 'string') return [];
    if (expression.kind === 'either') return expression.options.flatMap(segmentsOf);
    if (expression.kind !== 'member') return [[]];
    return segmentsOf(expression.object).map((segments) => [...segments, expression.property]);
  }

  return selector.node.returns.flatMap(segmentsOf).flatMap((segments) => {
    const [first] = segments;
    const entersNamespace = segments.length > 1 && typeof first === 'string' && loaded.indexOf(first) > 0;
    const parts = segments.flatMap((segment, index) => [
      index === 1 && entersNamespace ? [textValue(nsSeparator)] : separator,
      evaluator.evaluate(segment, selector.place),
    ]);
    return concatenate(parts.slice(1));
  });
}
