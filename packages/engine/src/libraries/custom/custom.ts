import { chooseSourceLocale } from '../../discovery/chooseSourceLocale.ts';
import { isSetupFile } from '../../discovery/pathKinds.ts';
import { NO_NAMES } from '../../linking/members.ts';
import { languageOf } from '../../locales/localeNames.ts';
import { readTexts } from '../../sources/readTexts.ts';
import { GETTEXT_COUNT } from '../../syntaxes/placeholders.ts';
import { findDefaultLocales } from '../findDefaultLocales.ts';
import type { Library, LibraryContext } from '../Library.ts';
import { findMentions } from './findMentions.ts';
import { findTranslators, type Translator } from './findTranslators.ts';
import { inferSyntax, type SyntaxEvidence } from './inferSyntax.ts';
import { addressesOf, KeyIndex, parsePluralKey } from './KeyIndex.ts';
import { readMessages } from './readMessages.ts';
import { findValuesSlot, usesOf } from './readUses.ts';

const UNPROVEN = { slot: 0, isSure: false, isScoped: false };

/** A home-made translator, of which nothing is known but what its calls and its messages show. */
export const custom: Library = async (context) => {
  const { code, config } = context;
  const { evaluator } = code;
  const defaultLocales = findDefaultLocales(code);
  const files = readMessages(context.files, config.sourceLanguage ?? 'en');
  const isGettext = files.some(({ path }) => path.endsWith('.po'));
  const sourceLocale = chooseSourceLocale(files, config.sourceLanguage, isGettext ? [] : defaultLocales);
  // While the source file is broken, the translations still tell which calls translate.
  const sources = files.filter(({ locale }) => locale === sourceLocale);
  const keys = new KeyIndex(sources.some(({ parsed }) => parsed.error) ? files : sources);

  const translatorsByCall = findTranslators(code, keys, config.translationFunctions ?? []);
  const translators = [...new Set(translatorsByCall.values())];
  const syntax = await inferSyntax(await gatherEvidence(context, translators, keys));
  const valuesSlots = new Map(translators.map((it) => [it, findValuesSlot(evaluator, it, keys, syntax)]));
  const mentions = translators.length > 0 ? await findMentions(context, keys) : [];
  // In a project whose translator has another name, a function called t is something else.
  const hasPlainT = [...translatorsByCall.keys()].some(({ name }) => /(?:^|[.$])t$/.test(name));

  return {
    files,
    isUnrecognized: translators.length === 0,
    looksKeysUpInCode: true,
    defaultLocales: [sourceLocale],
    syntax,
    findsFlatKeys: true,
    showsEmptyMessages: false,
    tagsAreArguments: false,
    globalValues: isGettext ? { names: [GETTEXT_COUNT], isOpen: false } : NO_NAMES,
    plurals: { parse: parsePluralKey },
    // Nearly every translator falls back on the source, which does no harm within its language.
    parentsOf: (locale) =>
      locale !== sourceLocale && languageOf(locale) === languageOf(sourceLocale) ? [sourceLocale] : [],
    // The translator's own file holds the names of languages, and messages for developers.
    isTranslated: ({ rule }, module) =>
      rule === 'hardcoded-constant' &&
      isSetupFile(module.path) &&
      translators.some(({ homes }) => homes.includes(module)),
    addressesOf,
    usesAt(site) {
      const translator = translatorsByCall.get(site.call);
      return translator && usesOf(evaluator, site, translator, valuesSlots.get(translator), keys);
    },
    unscopedUsesAt: (site) => (hasPlainT ? usesOf(evaluator, site, UNPROVEN, undefined, keys) : []),
    addressesOfName: (name) => [name],
    reachOf: () => [],
    addressesUsedOtherwise: () => mentions,
  };
};

async function gatherEvidence(
  { source }: LibraryContext,
  translators: readonly Translator[],
  { messages }: KeyIndex,
): Promise<SyntaxEvidence> {
  const isGivenValues = new Map<string, boolean>();
  for (const { slot, samples } of translators) {
    for (const { site, key } of typeof slot === 'number' ? samples : []) {
      const text = messages.get(key);
      if (typeof text !== 'string') continue;
      const isFilled = site.call.args.length > Number(slot) + 1 || site.call.isReworked || isFormatted(site);
      isGivenValues.set(text, isFilled || (isGivenValues.get(text) ?? false));
    }
  }
  const homes = new Set(translators.flatMap((it) => it.homes.map(({ path }) => path)));
  return {
    texts: [...new Set(messages.values())].filter((text) => typeof text === 'string'),
    isGivenValues,
    translatorCode: [...(await readTexts(source, [...homes])).values()].join('\n'),
  };
}

/** As in `sprintf(t('key'), value)`. */
function isFormatted({ call, place }: Translator['samples'][number]['site']): boolean {
  const outer = place.module.calls.find(({ args }) => args[0] === call);
  return outer !== undefined && /printf|format|interpolate/i.test(outer.name);
}
