import { literalsOf } from '../../linking/toPlainData.ts';
import type { CallSite, Foreign } from '../../linking/values.ts';
import { TEMPLATE_API } from '../../scanners/angular/links.ts';
import { loadSyntax } from '../../syntaxes/loadSyntax.ts';
import { findDefaultLocales } from '../findDefaultLocales.ts';
import type { Library } from '../Library.ts';
import { createAngularRuntime, type Lookup, methodOf } from './createAngularRuntime.ts';
import { type AddressesOf, KeyIndex } from './KeyIndex.ts';
import { argumentsOf, importsPackage, optionTexts } from './readOptions.ts';

const SERVICE = /^Translate(?:Service|Pipe)$/;
const METHOD = /^(?:instant|get|stream|getStreamOnTranslationChange|translate|transform)$/;
const NAMED_LIKE_SERVICE = /(?:transl\w*|i18n\w*)\.(?:get|stream)$|\.instant$/i;
const MARKER_PACKAGE = /^@ngx-translate\/core$|ngx-translate-extract/;
const LOOKUP: Lookup = { scopes: [''], takesGroups: true };

/** Several loaders merge their files, and some put each under its name. */
const addressesOf: AddressesOf = ({ namespace, path }) => {
  const name = namespace.replaceAll('/', '.');
  return name ? [path, `${name}.${path}`, `${name.toUpperCase()}.${path}`] : [path];
};

export const ngxTranslate: Library = async ({ code, files }) => {
  const options = argumentsOf(code, /^(?:TranslateModule\.forRoot|provideTranslateService)$/);
  const usesIcu = importsPackage(code, /^ngx-translate-messageformat-compiler/);
  return {
    ...createAngularRuntime(code, { index: new KeyIndex(files, addressesOf), addressesOf, lookupOf }),
    defaultLocales: [
      ...optionTexts(code, options, ['fallbackLang', 'defaultLanguage']),
      ...literalsOf(code.evaluator, argumentsOf(code, /\.set(?:Fallback|Default)Lang$/)),
      ...findDefaultLocales(code),
    ],
    syntax: await loadSyntax(usesIcu ? { id: 'icu', tags: false } : { id: 'ngx-translate' }),
    showsEmptyMessages: true,
  };
};

function lookupOf({ call }: CallSite, callees: readonly Foreign[]): Lookup | undefined {
  for (const callee of callees) {
    const { from, steps } = callee;
    const name = steps.length === 1 ? steps[0] : undefined;
    const isOwn = from === TEMPLATE_API || from === '@ngx-translate/core';
    if (isOwn && (name === 'translate' || (steps[0] === '*translateBlock' && steps.length === 2)))
      return LOOKUP;
    if (METHOD.test(methodOf(callee, SERVICE) ?? '')) return LOOKUP;
    const isMarker = MARKER_PACKAGE.test(from)
      ? name === '_' || name === 'marker'
      : isOwn && name === 'marker';
    if (isMarker) return { ...LOOKUP, isMarker };
  }
  return NAMED_LIKE_SERVICE.test(call.name) ? { ...LOOKUP, isGuess: true } : undefined;
}
