import { borrowSource, findLocale } from '../../catalog/borrowSource.ts';
import { type Entry, pathOf } from '../../formats/Format.ts';
import { NO_NAMES } from '../../linking/members.ts';
import { type Foreign, WILDCARD } from '../../linking/values.ts';
import { loadSyntax } from '../../syntaxes/loadSyntax.ts';
import { findDefaultLocales } from '../findDefaultLocales.ts';
import type { KeyUse, Library } from '../Library.ts';
import { applyFallbacks, parentsOf } from './applyFallbacks.ts';
import { messageIds } from './messageIds.ts';
import { readCatalogs } from './readCatalogs.ts';
import { readMacros } from './readMacros.ts';
import { readSettings } from './readSettings.ts';
import { readTemplates } from './readTemplates.ts';
import { apiOf, NAMED, keyUseOfMacro, usesOfCall, usesOfTrans } from './readUses.ts';
import { messagesOfCalls, messagesOfIds, messagesOfMacros } from './sourceMessages.ts';

const INSTANCE_CALL = /(?:^|\.)i18n\.[_t]$/;

export const lingui: Library = async (context) => {
  const { code, config } = context;
  const { evaluator } = code;
  const settings = await readSettings(context);
  const macros = await readMacros(context, settings.macros);
  const catalogs = await readCatalogs(context, settings);

  const wanted = config.sourceLanguage ?? settings.sourceLocale ?? 'en';
  const sourceLocale = findLocale(catalogs, wanted) ?? wanted;
  const inCode = [...messagesOfMacros(macros, catalogs), ...messagesOfCalls(code)];
  const hasSource = catalogs.some(
    ({ locale, parsed }) => locale === sourceLocale && parsed.entries.length > 0,
  );
  const texts = new Map(inCode.map(({ name, text }) => [name, text]));
  const templates = hasSource ? [] : await readTemplates(context, catalogs, sourceLocale);
  let complete = catalogs;
  if (templates.length > 0)
    complete = [...templates, ...catalogs.filter(({ locale }) => locale !== sourceLocale)];
  else if (!hasSource)
    complete = borrowSource(catalogs, sourceLocale, [...inCode, ...messagesOfIds(catalogs)]);
  const files = applyFallbacks(complete, sourceLocale, settings, texts);

  const sources = files
    .filter(({ locale }) => locale === sourceLocale)
    .flatMap(({ parsed }) => parsed.entries);
  const sourceMessages = new Set([...sources.map(({ value }) => value), ...texts.values()]);
  const named = findNamedKeys(sources);
  const canReach = ({ addresses }: KeyUse): boolean => named.size > 0 || !addresses[0]?.startsWith(NAMED);
  const isMacro = ({ from }: Foreign): boolean => settings.macros.packages.includes(from);

  return {
    files,
    defaultLocales: [sourceLocale, ...findDefaultLocales(code)],
    syntax: await loadSyntax({ id: 'lingui' }),
    findsFlatKeys: true,
    showsEmptyMessages: false,
    tagsAreArguments: false,
    globalValues: NO_NAMES,
    parentsOf: (locale) => parentsOf(locale, sourceLocale, settings),
    isUnshipped: (locale) => locale !== sourceLocale && settings.locales?.includes(locale) === false,
    isTranslated: ({ offset, holder, text }, module) =>
      macros.covers(module, offset) || (holder === 'message' && sourceMessages.has(text)),
    addressesOf: ({ path }) => (named.has(path) ? [path, NAMED + path] : [path]),
    usesAt(site, callees) {
      const macro = macros.byCall.get(site.call);
      if (macro) return [keyUseOfMacro(macro)];
      const apis = callees.map(apiOf);
      if (apis.includes('Trans')) return usesOfTrans(evaluator, site).filter(canReach);
      // In t(i18n)`…` and in a macro inside a macro, the message is another call's.
      if (callees.some(isMacro) && macros.covers(site.place.module, site.call.offset)) return undefined;
      if (!apis.includes('translate') && !INSTANCE_CALL.test(site.call.name)) return undefined;
      return usesOfCall(evaluator, site, evaluator.argument(site, 0)).filter(canReach);
    },
    unscopedUsesAt: (site, keys) => usesOfCall(evaluator, site, keys).filter(canReach),
    addressesOfName: (name) => [name],
    reachOf: (value) => (apiOf(value) ? [NAMED + WILDCARD] : []),
    addressesUsedOtherwise: () =>
      code.modules.flatMap(({ strings }) => strings.filter((text) => named.has(text))),
  };
};

/** The keys that are neither their own text nor its hash. */
function findNamedKeys(entries: readonly Entry[]): Set<string> {
  const named = entries.filter(({ name, value, gettext }) => {
    if (gettext?.comments.includes('js-lingui-explicit-id')) return true;
    const text = String(value);
    return gettext ? gettext.id !== text && !/\s/.test(gettext.id) : !messageIds(text).includes(name);
  });
  return new Set(named.map((entry) => pathOf(entry).join('.')));
}
