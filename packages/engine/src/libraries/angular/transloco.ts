import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import { literalsOf, toPlainData } from '../../linking/toPlainData.ts';
import {
  type CallSite,
  type Foreign,
  isCallSite,
  isNothing,
  textsOf,
  type Values,
  WILDCARD,
} from '../../linking/values.ts';
import { isLocaleName } from '../../locales/localeNames.ts';
import { TEMPLATE_API } from '../../scanners/angular/links.ts';
import { loadSyntax } from '../../syntaxes/loadSyntax.ts';
import { createUnshippedCheck } from '../createUnshippedCheck.ts';
import { findDefaultLocales } from '../findDefaultLocales.ts';
import type { Library } from '../Library.ts';
import { createAngularRuntime, type Lookup, methodOf } from './createAngularRuntime.ts';
import { findProvided } from './findProvided.ts';
import { type AddressesOf, KeyIndex } from './KeyIndex.ts';
import { argumentsOf, importsPackage, optionTexts } from './readOptions.ts';
import { Scopes } from './Scopes.ts';

const SERVICE = /^Transloco(?:Service|Pipe)$/;
const METHOD = /^(?:(?:selectT|t)ranslate(?:Object)?(?:Signal)?|transform)$/;
const NAMED_LIKE_SERVICE = /transl\w*\.(?:selectT|t)ranslate(?:Object)?$/i;

export const transloco: Library = async (context) => {
  const { code, files } = context;
  const { evaluator } = code;
  const config = [
    ...evaluator.property(argumentsOf(code, /^provideTransloco$/), 'config'),
    ...argumentsOf(code, /^(?:translocoConfig|provideTranslocoConfig)$/),
    ...findProvided(code, 'TRANSLOCO_CONFIG').filter(({ kind }) => kind === 'object'),
  ];
  const flag = (group: string, name: string): unknown =>
    toPlainData(evaluator, evaluator.property(evaluator.property(config, group), name));

  const scopes = new Scopes(code, { keepsCasing: flag('scopes', 'keepCasing') === true });
  const root = files.find(({ namespace }) => namespace === '')?.path.replace(/[^/]*$/, '');
  const beside = new Set(
    files.filter(({ path }) => root !== undefined && path.startsWith(root)).map((it) => it.namespace),
  );
  const addressesOf: AddressesOf = (key) => scopes.addressesOf(key, beside.has(key.namespace));
  const fallsBack = flag('missingHandler', 'useFallbackTranslation') === true;
  const allowsEmpty = flag('missingHandler', 'allowEmpty') === true;
  const index = new KeyIndex(files, addressesOf);
  const [prefix = '{{', suffix = '}}'] = optionTexts(code, config, ['interpolation']).filter(Boolean);
  const lookupOf = createLookupReader(code, flag('scopes', 'autoPrefixKeys') === false ? undefined : scopes);
  return {
    ...createAngularRuntime(code, {
      index,
      addressesOf,
      lookupOf,
      homeOf: (key) => scopes.homeOf(key, beside),
    }),
    defaultLocales: [
      ...optionTexts(code, config, fallsBack ? ['fallbackLang', 'defaultLang'] : ['defaultLang']),
      ...findDefaultLocales(code),
    ],
    syntax: await loadSyntax({
      id: 'transloco',
      prefix,
      suffix,
      usesIcu: importsPackage(code, /\/transloco-messageformat$/),
      includedKeys: namesBetween(prefix, suffix, files).filter((name) => index.keys.has(name)),
    }),
    showsEmptyMessages: allowsEmpty,
    showsKeyIfEmpty: !allowsEmpty && !fallsBack,
    isUnshipped: createUnshippedCheck(context, availableLanguages(code, config)),
    addressesOfReference: (reference) => [reference],
  };
};

function namesBetween(prefix: string, suffix: string, files: readonly LoadedFile[]): string[] {
  const names = new Set<string>();
  for (const { value } of files.flatMap(({ parsed }) => parsed.entries)) {
    const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
    for (const rest of text.split(prefix).slice(1))
      names.add(rest.split(suffix, 1).join('').replace(/^\{/, '').trim());
  }
  return [...names].filter(Boolean);
}

/** Undefined unless the config spells all of them out. */
function availableLanguages(code: LinkedCode, config: Values): string[] | undefined {
  const { evaluator } = code;
  const ids = evaluator
    .flatten(evaluator.property(config, 'availableLangs'))
    .flatMap((value) => (value.kind === 'object' ? evaluator.property([value], 'id') : value));
  const names = literalsOf(evaluator, ids);
  return names.length === ids.length && callsNamed(code, /setAvailableLangs$/).length === 0
    ? names
    : undefined;
}

/** Without `scopes`, a scope that is passed to the service is not put before the key. */
function createLookupReader({ evaluator }: LinkedCode, scopes: Scopes | undefined) {
  /** The third argument is a language, a scope, or both as `admin/en`. */
  function scopesGiven(site: CallSite, method: string): string[] {
    const given = evaluator.flatten(evaluator.argument(site, 2));
    if (!scopes || method === 'transform') return [''];
    // A signal takes the scope that its component is provided with.
    if (given.every(isNothing)) return method.endsWith('Signal') ? ['', `${WILDCARD}.`] : [''];
    const names = given.flatMap((value): Values =>
      value.kind === 'object' ? evaluator.property([value], 'scope') : [value],
    );
    return textsOf(names).flatMap(({ text }) => {
      const parts = text.split('/');
      const last = parts.at(-1) ?? '';
      const scope =
        parts.length > 1 && (last === WILDCARD || isLocaleName(last)) ? parts.slice(0, -1).join('/') : text;
      if (scope.includes(WILDCARD)) return ['', `${WILDCARD}.`];
      return isLocaleName(scope) ? ['', ...scopes.prefixesOf(scope)] : scopes.prefixesOf(scope);
    });
  }

  function prefixesOf(directive: CallSite): string[] {
    const inputs = evaluator.argument(directive, 0);
    const given = ['translocoPrefix', 'translocoRead']
      .map((name) => evaluator.property(inputs, name))
      .find((it) => !it.every(isNothing));
    if (!given) return [''];
    const literals = literalsOf(evaluator, given);
    const texts = literals.length === given.length ? literals : textsOf(given).map(({ text }) => text);
    return texts.map((text) => (text === '' ? '' : `${text}.`));
  }

  return (site: CallSite, callees: readonly Foreign[]): Lookup | undefined => {
    const directives = callees.flatMap(({ steps: [name, at, more] }) =>
      name === '*transloco' && isCallSite(at) && !more ? at : [],
    );
    if (directives.length > 0)
      return { scopes: [...new Set(directives.flatMap(prefixesOf))], takesGroups: false };
    for (const callee of callees) {
      const [name] = callee.steps;
      const imported = callee.steps.length === 1 && typeof name === 'string' ? name : '';
      if (callee.from === TEMPLATE_API && imported === 'transloco')
        return { scopes: [''], takesGroups: false };
      const isOwn = callee.from.includes('/transloco');
      if (isOwn && imported === 'marker')
        return { scopes: scopesGiven(site, imported), takesGroups: true, isMarker: true };
      const method = methodOf(callee, SERVICE) ?? (isOwn ? imported : '');
      if (METHOD.test(method))
        return { scopes: scopesGiven(site, method), takesGroups: method.includes('Object') };
    }
    if (!NAMED_LIKE_SERVICE.test(site.call.name)) return undefined;
    return { scopes: scopesGiven(site, ''), takesGroups: true, isGuess: true };
  };
}
