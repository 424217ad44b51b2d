import { createMessageTextCheck } from '../../catalog/inline/createMessageTextCheck.ts';
import { chooseSourceLocale } from '../../discovery/chooseSourceLocale.ts';
import { NO_NAMES } from '../../linking/members.ts';
import { literalsOf } from '../../linking/toPlainData.ts';
import {
  type CallSite,
  Certainty,
  type Foreign,
  isCallSite,
  textsOf,
  weaker,
  WILDCARD,
} from '../../linking/values.ts';
import { broaderLocales } from '../../locales/broaderLocales.ts';
import { loadSyntax } from '../../syntaxes/loadSyntax.ts';
import type { Syntax } from '../../syntaxes/Syntax.ts';
import { ANY_LINK } from '../../syntaxes/vueI18n.ts';
import { findDefaultLocales } from '../findDefaultLocales.ts';
import { findThinBases } from '../findThinBases.ts';
import type { KeyUse, Library } from '../Library.ts';
import { assembleFiles } from './assembleFiles.ts';
import { Fallbacks } from './Fallbacks.ts';
import { findFunctionLinks } from './findFunctionLinks.ts';
import { type Api, apiOf, apiOfName } from './readApi.ts';
import { readLocalMessages } from './readLocalMessages.ts';
import { readRequest, type Request } from './readRequest.ts';
import { readSettings, type Settings } from './readSettings.ts';
import { readSharedFiles } from './readSharedFiles.ts';
import { Scopes } from './Scopes.ts';

/** The groups that packages ask the app's translator for. */
const PACKAGE_GROUPS = {
  vuetify: '$vuetify',
  'vuetify-nuxt-module': '$vuetify',
  '@vuelidate/validators': 'validations',
  'element-ui': 'el',
};
/** A key that is missing is shown as it is, which does no harm if it is the text itself. */
const READS_AS_TEXT = /\s|^\p{Lu}\p{Ll}+$/u;

/** vue-i18n 8 to 11, and @nuxtjs/i18n on top of it. */
export const vueI18n: Library = async (context) => {
  const { code, dependencies } = context;
  const { evaluator } = code;
  const settings = readSettings(context);
  const files = await assembleFiles(context, settings);
  const fallbacks = new Fallbacks(settings, files);
  const locales = new Set(files.map(({ locale }) => locale));
  const defaults = [...settings.defaultLocales, ...findDefaultLocales(code), 'en'];
  const source = defaults.find((it) => locales.has(fallbacks.baseOf(it))) ?? defaults[0] ?? 'en';
  const sourceLocale =
    files.length > 0
      ? chooseSourceLocale(
          files,
          context.config.sourceLanguage,
          defaults.map((it) => fallbacks.baseOf(it)),
        )
      : (context.config.sourceLanguage ?? source);
  const local = await readLocalMessages({ ...context, files }, sourceLocale);
  const scopes = new Scopes({
    files,
    local,
    globalKeys: settings.inlineKeys,
    base: fallbacks.baseOf(source),
    overlays: [
      ...files.filter(({ locale }) => fallbacks.overlaysOf(source).includes(locale)),
      ...(await readSharedFiles(context, settings)),
    ],
    findsDottedNames: settings.findsDottedNames,
  });

  /** The files whose own messages a translator may see. */
  function componentsOf({ place }: CallSite, api: Api, callees: readonly Foreign[]): readonly string[] {
    if (scopes.components.length === 0) return [];
    const origins = callees.flatMap(({ steps }) => steps.filter(isCallSite));
    const borrows = (site: CallSite): boolean =>
      literalsOf(evaluator, evaluator.property(evaluator.argument(site, 0), 'useScope')).includes('parent');
    // `<i18n-t>` takes its parent's scope, and a mixin that of whichever component has it.
    if (api === 'component' || callees.length === 0 || origins.some(borrows)) return scopes.components;
    return [place.module.path, ...origins.map((site) => site.place.module.path)];
  }

  function usesOf(
    { keys, values, hasDefaultText }: Request,
    api: Api,
    components: readonly string[],
  ): KeyUse[] {
    const takesGroups = api === 'te' || api === 'tm' || settings.isVersion8;
    return textsOf(keys).flatMap(({ text, certainty }) => {
      if (text === '') return [];
      const addresses = scopes.resolve(text, components);
      return {
        addresses: takesGroups ? addresses.flatMap((it) => [it, `${it}.${WILDCARD}`]) : addresses,
        wanted: { namespace: '', path: text },
        scopes: [''],
        certainty: scopes.mayBeElsewhere(text, components) ? weaker(certainty, Certainty.maybe) : certainty,
        rendering: api === 'te' ? 'probe' : api === 'tm' ? 'raw' : 'text',
        values,
        tags: NO_NAMES,
        hasDefaultText: (hasDefaultText && !settings.isVersion8) || READS_AS_TEXT.test(text),
      };
    });
  }

  return {
    defaultLocales: defaults.map((locale) => fallbacks.baseOf(locale)),
    syntax: await syntaxOf(settings, fallbacks, dependencies, locales),
    findsFlatKeys: true,
    showsEmptyMessages: !settings.dropsEmptyMessages,
    tagsAreArguments: false,
    globalValues: NO_NAMES,
    files: [...files, ...local.files],
    isTranslated: createMessageTextCheck([
      ...local.files,
      ...files.filter(({ path }) => settings.setupPaths.includes(path)),
    ]),
    isUnshipped: (locale) => fallbacks.isUnshipped(locale),
    parentsOf: (locale) => fallbacks.parentsOf(locale),
    basesOf: (locale) => [...fallbacks.layersBeneath(locale), ...findThinBases(files, locale)],
    addressesOf: (key) => scopes.addressesOf(key),
    usesAt(site, callees) {
      const translators = callees.filter(apiOf);
      const api = translators.map(apiOf)[0] ?? apiOfName(site.call.name);
      if (!api) return undefined;
      // The app's own function of such a name is followed as a wrapper instead.
      const isOwn =
        translators.length === 0 &&
        evaluator.evaluate(site.call.callee, site.place).some(({ kind }) => kind === 'function');
      return isOwn
        ? undefined
        : usesOf(readRequest(evaluator, site, api), api, componentsOf(site, api, translators));
    },
    unscopedUsesAt: (site, keys) => usesOf(readRequest(evaluator, site, 't', keys), 't', scopes.components),
    addressesOfName: (name) => scopes.resolve(name, scopes.components),
    reachOf: (value) => (apiOf(value) ? [WILDCARD] : []),
    addressesOfReference: (reference, { namespace }) =>
      reference === ANY_LINK ? [WILDCARD] : scopes.resolve(reference, [namespace]),
    addressesUsedOtherwise: () => [
      ...findFunctionLinks(files),
      ...Object.entries(PACKAGE_GROUPS).flatMap(([id, group]) =>
        dependencies.has(id) ? `${group}.${WILDCARD}` : [],
      ),
    ],
  };
};

async function syntaxOf(
  settings: Settings,
  fallbacks: Fallbacks,
  dependencies: ReadonlyMap<string, string>,
  locales: ReadonlySet<string>,
): Promise<Syntax> {
  const { isVersion8, pluralRules, hasOwnCompiler } = settings;
  if (hasOwnCompiler && [...dependencies.keys()].some((id) => id.includes('messageformat'))) {
    return loadSyntax({ id: 'icu', tags: false });
  }
  const ruled = new Set(pluralRules.names.flatMap((code) => [code, ...broaderLocales(code)]));
  const hasRule = (locale: string): boolean => fallbacks.codesOf(locale).some((code) => ruled.has(code));
  return loadSyntax({
    id: 'vue-i18n',
    isLegacy: isVersion8 || hasOwnCompiler,
    ruledLocales:
      pluralRules.isOpen || hasOwnCompiler ? 'all' : [...new Set([...ruled, ...locales])].filter(hasRule),
  });
}
