import { type BorrowedMessage, borrowSource, findLocale } from '../../catalog/borrowSource.ts';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { pathOf } from '../../formats/Format.ts';
import { literalsOf } from '../../linking/toPlainData.ts';
import { languageOf } from '../../locales/localeNames.ts';
import type { FileFacts } from '../../scanners/facts.ts';
import { findDefaultLocales } from '../findDefaultLocales.ts';
import type { Library } from '../Library.ts';
import { createDescriptorLookup } from './createDescriptorLookup.ts';
import { findDefaultMessages, placeInTables } from './defaultMessages.ts';
import { collapseWhiteSpace, createIdDeriver } from './deriveIds.ts';
import { type Definition, findDefinitions, FORMAT_CALL, FORMAT_COMPONENT } from './descriptors.ts';
import { excuseProbed } from './excuseProbed.ts';
import { findDefinedIds } from './findDefinedIds.ts';
import { readMessages } from './readMessages.ts';
import { readSettings } from './readSettings.ts';
import { createUseReader } from './readUses.ts';

/** react-intl, and @formatjs/intl beneath it. Its API is known by name, since frameworks re-export it. */
export const formatjs: Library = async (context) => {
  const { code, config } = context;
  const { evaluator } = code;
  const { defaultLocale, elements, showsEmptyMessages, syntax } = await readSettings(context);
  const loaded = context.files.map(readMessages);
  const wanted = config.sourceLanguage ?? defaultLocale ?? 'en';
  const sourceLocale = findLocale(loaded, wanted) ?? wanted;

  const definitions = findDefinitions(code);
  const descriptors = definitions.map(({ descriptor }) => descriptor);
  const deriveId = createIdDeriver(loaded, sourceLocale, descriptors);
  const idsOf = ({ descriptor }: Definition): string[] =>
    descriptor.ids.length > 0 ? literalsOf(evaluator, descriptor.ids) : [deriveId(descriptor) ?? []].flat();
  const defaults = findDefaultMessages(definitions, idsOf);

  const hasDefaults = defaults.length > 0 && defaults.length * 2 >= definitions.length;
  const livesInCode = hasDefaults && countKnown(loaded, sourceLocale, defaults) * 2 < defaults.length;
  const uses = createUseReader(evaluator, deriveId, elements);
  const written = textsByModule(definitions);

  return {
    files: livesInCode
      ? borrowSource(loaded, sourceLocale, await placeInTables(context.source, defaults))
      : loaded,
    defaultLocales: [...(hasDefaults || defaultLocale ? [sourceLocale] : []), ...findDefaultLocales(code)],
    syntax,
    findsFlatKeys: true,
    showsEmptyMessages,
    tagsAreArguments: true,
    globalValues: elements,
    parentsOf: (locale) =>
      hasDefaults && locale !== sourceLocale && languageOf(locale) === languageOf(sourceLocale)
        ? [sourceLocale]
        : [],
    isTranslated: ({ rule, holder, text }, module) =>
      holder === 'defaultMessage' ||
      (rule !== 'hardcoded-jsx' &&
        (written.get(module)?.has(`${holder} ${collapseWhiteSpace(text)}`) ?? false)),
    addressesOf: ({ namespace, path }) =>
      namespace ? [path, `${namespace.replaceAll('/', '.')}.${path}`] : [path],
    usesAt(site, callees) {
      const names = callees.map(({ steps }) => steps.at(-1)).filter((step) => typeof step === 'string');
      const isOwn = (): boolean =>
        evaluator.evaluate(site.call.callee, site.place).some(({ kind }) => kind === 'function');
      const calls = (api: RegExp): boolean =>
        names.some((name) => api.test(name)) || (api.test(site.call.name) && !isOwn());
      if (calls(FORMAT_COMPONENT)) return excuseProbed(uses.ofComponent(site), site);
      if (!calls(FORMAT_CALL)) return undefined;
      return excuseProbed(uses.ofCall(site, evaluator.argument(site, 0)), site);
    },
    unscopedUsesAt: uses.ofCall,
    addressesOfName: (name) => [name],
    reachOf: () => [],
    descriptorOf: createDescriptorLookup(definitions, idsOf),
    addressesUsedOtherwise: () => findDefinedIds(code, definitions, idsOf),
  };
};

function countKnown(
  files: readonly LoadedFile[],
  locale: string,
  messages: readonly BorrowedMessage[],
): number {
  const entries = files.filter((file) => file.locale === locale).flatMap(({ parsed }) => parsed.entries);
  const keys = new Set(entries.flatMap((entry) => (entry.value === '' ? [] : pathOf(entry).join('.'))));
  return messages.filter(({ name }) => keys.has(name)).length;
}

/** The descriptions and bare texts of each file's descriptors, each after the name that it is written under. */
function textsByModule(definitions: readonly Definition[]): Map<FileFacts, Set<string>> {
  const texts = new Map<FileFacts, Set<string>>();
  for (const { descriptor, site, name } of definitions) {
    const { description, defaultMessage = '' } = descriptor;
    const own = texts.get(site.place.module) ?? new Set();
    texts.set(site.place.module, own);
    const fields = typeof description === 'object' ? { ...description } : { description };
    for (const [field, text] of Object.entries(fields))
      own.add(`${field} ${collapseWhiteSpace(String(text))}`);
    if (name) own.add(`${name} ${collapseWhiteSpace(defaultMessage)}`);
  }
  return texts;
}
