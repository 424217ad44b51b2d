import type { Evaluator } from '../../linking/Evaluator.ts';
import {
  type CallSite,
  type Foreign,
  isCallSite,
  isNothing,
  textsOf,
  type Value,
  type Values,
  WILDCARD,
} from '../../linking/values.ts';

export interface Translator {
  /** Each namespace that it may have, with a trailing dot. */
  scopes: readonly string[];
  method: string | undefined;
  /** It is given a message, from which the build derives the key. */
  derivesKeys?: boolean;
}

export const ANY_SCOPE = ['', `${WILDCARD}.`];

const EXTRACTORS = new Set<unknown>(['useExtracted', 'getExtracted']);
const FACTORIES = new Set<unknown>([
  ...EXTRACTORS,
  'useTranslations',
  'getTranslations',
  'createTranslator',
  'createServerTranslator',
  'getTranslator',
]);
const LOCALE_FIRST = /^(?:@localens\/sdk|@better-i18n)\/next/;
const METHODS = new Set<unknown>([undefined, 'rich', 'markup', 'raw', 'has']);

/** Goes by the factory's name, whichever package it is from: apps re-export it from their own. */
export function createTranslatorReader(evaluator: Evaluator): (value: Foreign) => Translator | undefined {
  const scopesBySite = new WeakMap<CallSite, string[]>();

  /** Our SDK and Better i18n's take the locale first: `getTranslations(locale, 'home')`. */
  function optionsOf(site: CallSite, factory: unknown, from: string): Values {
    const [first, second] = [evaluator.argument(site, 0), evaluator.argument(site, 1)];
    const isAsync = factory === 'getTranslations' || factory === 'getTranslator';
    const mayTakeLocale = factory === 'getTranslator' || LOCALE_FIRST.test(from) || !second.every(isNothing);
    return isAsync && mayTakeLocale && !first.some(({ kind }) => kind === 'object') ? second : first;
  }

  function scopesOf(options: Values): string[] {
    // Messages that are written in the code are not those of the locale files.
    const isInline = (value: Value): boolean => value.kind === 'object' && value.node.spreads.length === 0;
    if (evaluator.property(options, 'messages').some(isInline)) return [`${WILDCARD}.`];
    const namespaces = options.flatMap((value) =>
      value.kind === 'object' ? evaluator.property([value], 'namespace') : value,
    );
    const scopes = textsOf(namespaces).map(({ text }) => (text === '' ? '' : `${text}.`));
    return [...new Set(namespaces.some(isNothing) ? [...scopes, ''] : scopes)];
  }

  function read({ steps, from }: Foreign): Translator | undefined {
    const factory = steps.findIndex((step) => FACTORIES.has(step));
    const site = steps[factory + 1];
    const method = steps[factory + 2];
    if (factory === -1 || !isCallSite(site) || steps.length > factory + 3 || !METHODS.has(method))
      return undefined;
    const scopes = scopesBySite.get(site) ?? scopesOf(optionsOf(site, steps[factory], from));
    scopesBySite.set(site, scopes);
    return {
      scopes,
      method: typeof method === 'string' ? method : undefined,
      derivesKeys: EXTRACTORS.has(steps[factory]),
    };
  }

  // Calls in a row are mostly on one translator.
  let last: { value: Foreign; translator: Translator | undefined } | undefined;
  return (value) => (last?.value === value ? last : (last = { value, translator: read(value) })).translator;
}
