import { type CallSite, Certainty, WILDCARD } from '../../linking/values.ts';
import { ATTRIBUTE_CALL } from '../../scanners/findKeyAttributes.ts';
import { loadSyntax } from '../../syntaxes/loadSyntax.ts';
import { createUnshippedCheck } from '../createUnshippedCheck.ts';
import { findDefaultLocales } from '../findDefaultLocales.ts';
import type { KeyUse, Library } from '../Library.ts';
import { Addresses, type Key } from './Addresses.ts';
import { findScriptedKeys, readsKeyAttribute } from './keyAttributes.ts';
import { readCall, readTrans, type Request } from './readRequest.ts';
import { readSettings } from './readSettings.ts';
import { createTranslatorReader, ROOT_SCOPE, type Scope } from './readTranslator.ts';
import { createAddedKeyCheck, usesOfStore } from './resourceStore.ts';
import { pluralKeys, pluralSuffixes } from './suffixes.ts';
import { createRequestResolver } from './usesOfRequest.ts';

const OPTION_NAMES = new Set([
  'ns',
  'lng',
  'lngs',
  'fallbackLng',
  'defaultValue',
  'keyPrefix',
  'keySeparator',
  'nsSeparator',
  'ordinal',
  'returnObjects',
  'returnDetails',
  'joinArrays',
  'postProcess',
  'interpolation',
  'formatParams',
  'replace',
]);

const ANY_SCOPE: Scope = { namespaces: [WILDCARD], loaded: [], prefixes: ['', WILDCARD] };

/** What i18next's middleware puts on each request. */
const REQUEST_TRANSLATOR = /^(?:req|request|locals)\.t$/;

/** i18next, with react-i18next and next-i18next. */
export const i18next: Library = async (context) => {
  const { code, files, dependencies } = context;
  const { evaluator } = code;
  const settings = readSettings(context);
  const addresses = new Addresses(settings, files);
  const translatorOf = createTranslatorReader(evaluator, settings);
  const resolve = createRequestResolver(evaluator, settings, addresses);
  const isAdded = createAddedKeyCheck(code, addresses);
  const usesOf = (request: Request, scopes: readonly Scope[]): KeyUse[] =>
    resolve(request, scopes).map((use) => (isAdded(use) ? { ...use, certainty: Certainty.maybe } : use));
  const hasMiddleware = [...dependencies.keys()].some((name) => /i18next.*middleware/.test(name));
  const usesIcu = dependencies.has('i18next-icu');

  const suffixes = ['', ...pluralSuffixes(settings), settings.contextSeparator + WILDCARD];
  const withSuffixes = (keys: Key[]): string[] =>
    keys.flatMap((key) => suffixes.map((suffix) => addresses.of(key) + suffix));
  const addressesOfName = (name: string): string[] =>
    withSuffixes(
      ANY_SCOPE.prefixes.flatMap((prefix) => addresses.resolve(name, ANY_SCOPE.namespaces, prefix)),
    );
  const scripted = await findScriptedKeys(context);

  /** `<Trans>` takes its scope from the translator in its `t` prop, not from the hook beside it. */
  function scopesOfTrans(site: CallSite): Scope[] {
    return evaluator
      .property(evaluator.argument(site, 0), 't')
      .map((t) =>
        t.kind === 'constant' ? ROOT_SCOPE : (t.kind === 'foreign' && translatorOf(t)) || ANY_SCOPE,
      );
  }

  return {
    defaultLocales: [...settings.defaultLocales, ...findDefaultLocales(code)],
    syntax: await loadSyntax(
      usesIcu ? { id: 'icu', tags: false } : { id: 'i18next', ...settings.interpolation },
    ),
    findsFlatKeys: true,
    missesNestedKeys: settings.keySeparator === '',
    showsEmptyMessages: settings.returnsEmptyStrings,
    breaksOnLists: !settings.takesLists,
    tagsAreArguments: false,
    optionNames: OPTION_NAMES,
    globalValues: settings.defaultVariables,
    plurals: usesIcu ? undefined : pluralKeys(settings),
    isUnshipped: createUnshippedCheck(context, settings.shippedLocales),
    parentsOf: settings.parentsOf,
    addressesOf: (key) => [addresses.of(key)],
    usesAt(site, callees) {
      const translators = [...new Set(callees.flatMap((callee) => translatorOf(callee) ?? []))];
      const api = translators[0]?.api;
      const { name } = site.call;
      if (!api && (name === ATTRIBUTE_CALL || (hasMiddleware && REQUEST_TRANSLATOR.test(name)))) {
        return usesOf(readCall(evaluator, site, evaluator.argument(site, 0)), [ROOT_SCOPE]);
      }
      if (!api) return usesOfStore(code, addresses, site);
      if (api === 'Trans') return usesOf(readTrans(evaluator, site, settings), scopesOfTrans(site));
      if (scripted && readsKeyAttribute(site.call.args[0])) return [];
      const request = readCall(evaluator, site, evaluator.argument(site, 0));
      return usesOf(api === 'exists' ? { ...request, rendering: 'probe' } : request, translators);
    },
    unscopedUsesAt: (site, keys) => usesOf(readCall(evaluator, site, keys), [ANY_SCOPE]),
    addressesOfName,
    addressesUsedOtherwise: () => scripted?.flatMap(addressesOfName) ?? [],
    reachOf(value) {
      const translator = translatorOf(value);
      if (translator?.api !== 't') return [];
      const keys = translator.prefixes.flatMap((prefix) =>
        addresses.resolve(WILDCARD, translator.namespaces, prefix),
      );
      return keys.map((key) => addresses.of(key));
    },
    addressesOfReference(reference, { namespace }) {
      const { prefix = '{{' } = settings.interpolation;
      const variable = reference.indexOf(prefix);
      const written = variable === -1 ? reference : reference.slice(0, variable) + WILDCARD;
      // A reference inherits the call's namespaces and options, which differ from call to call.
      return withSuffixes([...addresses.resolve(written, [namespace]), ...addresses.resolve(written, [])]);
    },
  };
};
