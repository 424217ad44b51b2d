import type { Evaluator } from '../../linking/Evaluator.ts';
import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import { mergeNames, type Names, namesOf, NO_NAMES } from '../../linking/members.ts';
import { resultsOf } from '../../linking/resultsOf.ts';
import { literalsOf } from '../../linking/toPlainData.ts';
import {
  type CallSite,
  isCallSite,
  isNothing,
  textsOf,
  UNKNOWN_VALUES,
  type Values,
  WILDCARD,
} from '../../linking/values.ts';
import { areVariants } from '../../locales/kinship.ts';
import { languageOf } from '../../locales/localeNames.ts';
import { loadSyntax } from '../../syntaxes/loadSyntax.ts';
import { closedListOf } from '../closedListOf.ts';
import { createUnshippedCheck } from '../createUnshippedCheck.ts';
import { findDefaultLocales } from '../findDefaultLocales.ts';
import type { KeyUse, Library } from '../Library.ts';
import { findMounts } from './findMounts.ts';
import { ANY_SCOPE, createTranslatorReader, type Translator } from './readTranslator.ts';

const ROUTING = /^(?:defineRouting|create(?:Intl|I18n)?Middleware|createI18n)$/;
const MESSAGE_HOOKS = new Set<unknown>(['useMessages', 'getMessages']);

/** next-intl, and use-intl beneath it. */
export const nextIntl: Library = async (context) => {
  const { code, files } = context;
  const { evaluator } = code;
  const translatorOf = createTranslatorReader(evaluator);
  const routing = callsNamed(code, ROUTING).flatMap((site) => evaluator.argument(site, 0));
  const defaultLocales = [
    ...literalsOf(evaluator, evaluator.property(routing, 'defaultLocale')),
    ...findDefaultLocales(code),
  ];
  const defaults = readDefaultValues(code);
  const mounts = findMounts(context);
  const bases = mergesMessages(code) ? [...new Set(files.map(({ locale }) => locale))] : [];
  return {
    defaultLocales,
    isUnshipped: createUnshippedCheck(
      context,
      closedListOf(evaluator, evaluator.property(routing, 'locales')),
    ),
    syntax: await loadSyntax({ id: 'icu', tags: true }),
    findsFlatKeys: false,
    showsEmptyMessages: true,
    tagsAreArguments: true,
    globalValues: defaults,
    parentsOf: (locale) =>
      bases.filter(
        (base) => (base === defaultLocales[0] || base === languageOf(locale)) && areVariants(base, locale),
      ),
    addressesOf: ({ namespace, path }) =>
      (namespace && mounts.get(namespace)?.map((prefix) => prefix + path)) || [path],
    usesAt(site, callees) {
      const translators = callees.map(translatorOf).filter((translator) => translator !== undefined);
      const first = translators[0];
      if (!first) return undefined;
      const scopes =
        translators.length === 1 ? first.scopes : [...new Set(translators.flatMap((t) => t.scopes))];
      const keys = first.derivesKeys ? UNKNOWN_VALUES : evaluator.argument(site, 0);
      const uses = usesOf(evaluator, site, keys, { scopes, method: first.method });
      return defaults === NO_NAMES
        ? uses
        : uses.map((use) => ({ ...use, tags: mergeNames(use.tags, defaults) }));
    },
    unscopedUsesAt: (site, keys) =>
      usesOf(evaluator, site, keys, { scopes: ANY_SCOPE, method: site.call.name.split('.')[1] }),
    addressesOfName: (name) => ANY_SCOPE.map((scope) => scope + name),
    reachOf: (value) => translatorOf(value)?.scopes.map((scope) => scope + WILDCARD) ?? [],
    pathInMessages({ steps }) {
      const hook = steps.findIndex((step) => MESSAGE_HOOKS.has(step));
      if (hook === -1 || !isCallSite(steps[hook + 1])) return undefined;
      return steps.slice(hook + 2).filter((step) => typeof step === 'string');
    },
  };
};

/** Up to version 3, `defaultTranslationValues` gives values and tags to every message. */
function readDefaultValues(code: LinkedCode): Names {
  const { evaluator } = code;
  const settings = callsNamed(code, /^getRequestConfig$|Intl(?:Client)?Provider$/)
    .flatMap((site) => resultsOf(evaluator, evaluator.argument(site, 0)))
    .filter((it) => it.kind === 'object' && it.node.properties.has('defaultTranslationValues'));
  return settings.length > 0
    ? namesOf(evaluator, evaluator.property(settings, 'defaultTranslationValues'))
    : NO_NAMES;
}

/** next-intl has no fallback, but an app can lay a locale's messages over another's when it loads them. */
function mergesMessages(code: LinkedCode): boolean {
  return callsNamed(code, /^getRequestConfig$/).some(({ place }) =>
    place.module.calls.some(({ name }) => /merge|defaultsDeep/i.test(name)),
  );
}

function usesOf(
  evaluator: Evaluator,
  site: CallSite,
  keys: Values,
  { scopes, method }: Translator,
): KeyUse[] {
  const given = evaluator.argument(site, 1);
  const values = namesOf(evaluator, given);
  // Given no values, the production build returns the message without parsing it.
  const isParsed = method === 'markup' || !given.every(isNothing);
  const rendering = method === 'has' ? 'probe' : method === 'raw' ? 'raw' : isParsed ? 'rich' : 'text';
  const takesGroups = rendering === 'probe' || rendering === 'raw';

  return textsOf(keys).map(({ text, certainty }) => {
    const addresses = scopes.map((scope) => scope + text);
    return {
      addresses: takesGroups
        ? addresses.flatMap((address) => [address, `${address}.${WILDCARD}`])
        : addresses,
      wanted: { namespace: '', path: addresses[0] ?? text },
      scopes,
      certainty,
      rendering,
      values,
      tags: values,
      hasDefaultText: false,
    };
  });
}
