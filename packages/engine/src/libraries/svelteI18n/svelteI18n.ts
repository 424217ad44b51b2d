import { pathOf } from '../../formats/Format.ts';
import { callsNamed } from '../../linking/linkCode.ts';
import { namesOf, NO_NAMES } from '../../linking/members.ts';
import { literalsOf } from '../../linking/toPlainData.ts';
import {
  type CallSite,
  Certainty,
  isNothing,
  NO_VALUE,
  textsOf,
  type Values,
  weaker,
  WILDCARD,
} from '../../linking/values.ts';
import { broaderLocales } from '../../locales/broaderLocales.ts';
import { languageOf } from '../../locales/localeNames.ts';
import { loadSyntax } from '../../syntaxes/loadSyntax.ts';
import { readMessage } from '../../syntaxes/Message.ts';
import { findDefaultLocales } from '../findDefaultLocales.ts';
import { findThinBases } from '../findThinBases.ts';
import { InlineKeys } from '../InlineKeys.ts';
import type { KeyUse, Library } from '../Library.ts';
import { type Api, apiOf } from './readApi.ts';
import { resolveDefined } from './resolveDefined.ts';

export const svelteI18n: Library = async ({ code, files }) => {
  const { evaluator } = code;
  const callsOf = (name: RegExp): CallSite[] =>
    callsNamed(code, name).filter(({ call, place }) =>
      evaluator.evaluate(call.callee, place).some((it) => it.kind === 'foreign' && it.from === 'svelte-i18n'),
    );
  const options = callsOf(/init/i).flatMap((site) => evaluator.argument(site, 0));
  const option = (name: string): Values => evaluator.property(options, name);
  const fallbacks = literalsOf(evaluator, option('fallbackLocale'));
  const defaultLocales = [
    ...fallbacks,
    ...findDefaultLocales(code),
    ...literalsOf(evaluator, option('initialLocale')),
  ];
  const readsTags = option('ignoreTag').some((it) => it.kind === 'constant' && it.value === false);
  const syntax = await loadSyntax({ id: 'icu', tags: readsTags });

  const inlineKeys = new InlineKeys(evaluator);
  for (const site of callsOf(/addMessages$/)) {
    for (let index = 1; index < site.call.args.length; index++)
      inlineKeys.add(evaluator.argument(site, index));
  }
  const sourceFiles = files.filter(
    ({ locale }) => languageOf(locale) === languageOf(defaultLocales[0] ?? 'en'),
  );
  const sourceMessages = new Map(
    sourceFiles.flatMap(({ parsed }) =>
      parsed.entries.map((entry) => [pathOf(entry).join('.'), entry.value]),
    ),
  );
  const takesValues = (key: string): boolean => {
    const text = sourceMessages.get(key);
    return typeof text === 'string' && readMessage(text, syntax).parts.arguments.length > 0;
  };

  function usesOf(site: CallSite, written: Values, api: Api): KeyUse[] {
    const first = resolveDefined(evaluator, written);
    // `$_({ id, values })` is the same as `$_(id, { values })`.
    const objects = first.filter(({ kind }) => kind === 'object');
    const given =
      api === 'json' ? NO_VALUE : [...objects, ...resolveDefined(evaluator, evaluator.argument(site, 1))];
    const passed = evaluator.property(given, 'values');
    const values = namesOf(evaluator, passed);
    const hasDefaultText = evaluator.property(given, 'default').some((it) => !isNothing(it));

    return textsOf([...first, ...resolveDefined(evaluator, evaluator.property(objects, 'id'))]).flatMap(
      ({ text, certainty }) => {
        if (text === '') return [];
        // Given no values, the message is returned without being parsed.
        const isRaw = api === 'json' || (passed.every(isNothing) && !takesValues(text));
        const isInline = !sourceMessages.has(text) && inlineKeys.has(text);
        return {
          // A group is returned whole, by `$_` too.
          addresses: sourceMessages.has(text) ? [text] : [text, `${text}.${WILDCARD}`],
          wanted: { namespace: '', path: text },
          scopes: [''],
          certainty: isInline ? weaker(certainty, Certainty.maybe) : certainty,
          rendering: isRaw ? 'raw' : readsTags ? 'rich' : 'text',
          values,
          tags: values,
          hasDefaultText: hasDefaultText || /\s/.test(text),
        };
      },
    );
  }

  return {
    defaultLocales,
    syntax,
    findsFlatKeys: true,
    showsEmptyMessages: false,
    tagsAreArguments: readsTags,
    globalValues: NO_NAMES,
    parentsOf: (locale) =>
      [locale, ...fallbacks.slice(0, 1)]
        .flatMap((it) => [it, ...broaderLocales(it)])
        .filter((it) => it !== locale && languageOf(it) === languageOf(locale)),
    basesOf: (locale) => findThinBases(files, locale),
    addressesOf: ({ namespace, path }) =>
      namespace ? [`${namespace.replaceAll('/', '.')}.${path}`, path] : [path],
    usesAt(site, callees) {
      const api = apiOf(evaluator, callees);
      if (api) return usesOf(site, evaluator.argument(site, 0), api);
      if (site.call.name !== '$_') return undefined;
      // It is named like the store, but where it comes from is unknown.
      return usesOf(site, evaluator.argument(site, 0), 'format').map((use) => ({
        ...use,
        certainty: Certainty.maybe,
      }));
    },
    unscopedUsesAt: (site, keys) => usesOf(site, keys, 'format'),
    addressesOfName: (name) => [name],
    // What `get` and `derived` do with a store is followed.
    reachOf: () => [],
  };
};
