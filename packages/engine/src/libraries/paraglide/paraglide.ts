import { mergeFiles } from '../../catalog/mergeFiles.ts';
import { namesOf, NO_NAMES } from '../../linking/members.ts';
import {
  Certainty,
  type CallSite,
  type Foreign,
  type Text,
  textsOf,
  textValue,
  UNKNOWN_VALUES,
  weaker,
  type Values,
  WILDCARD,
} from '../../linking/values.ts';
import { broaderLocales } from '../../locales/broaderLocales.ts';
import { languageOf, normalizeLocale } from '../../locales/localeNames.ts';
import type { Expression } from '../../scanners/facts.ts';
import { loadSyntax } from '../../syntaxes/loadSyntax.ts';
import { findThinBases } from '../findThinBases.ts';
import type { KeyUse, Library } from '../Library.ts';
import { findMessageValues, stepsInMessages } from './findMessageValues.ts';
import { joinVariants } from './joinVariants.ts';
import { readProject } from './readProject.ts';
import { namesOfVariant, SUFFIXED_PLURALS } from './suffixedVariants.ts';

/** Paraglide 1 and 2, which compile each message to a function. */
export const paraglide: Library = async (context) => {
  const { code, files } = context;
  const { evaluator } = code;
  const { baseLocale, locales, plugin } = await readProject(context);
  // The compiler passes over the files of locales that the project does not list.
  const listed = new Set([...locales, baseLocale ?? ''].map(normalizeLocale));

  const joined = files.map(joinVariants);
  const slots = new Set(files.map(({ locale, namespace }) => `${locale}/${namespace}`));

  function useOf({ text, certainty }: Text, inputs: Values): KeyUse {
    return {
      addresses: [text],
      wanted: { namespace: '', path: text },
      scopes: [''],
      certainty,
      rendering: 'text',
      values: namesOf(evaluator, inputs),
      tags: NO_NAMES,
      hasDefaultText: false,
    };
  }

  /** A computed name leaves only a wildcard in the steps, but the code may still show how it is built. */
  function keysAt(callee: Expression, { place }: CallSite, key: string): Text[] {
    if (key !== WILDCARD) return [textValue(key)];
    const [read, second] =
      typeof callee === 'object' && callee.kind === 'variable' ? callee.values : [callee];
    const isComputed =
      typeof read === 'object' && read.kind === 'member' && typeof read.property !== 'string';
    return textsOf(isComputed && !second ? evaluator.evaluate(read.property, place) : UNKNOWN_VALUES);
  }

  /** `written` is the expression that gave the functions. */
  function usesOf(
    site: CallSite,
    written: Expression,
    functions: readonly Foreign[],
    inputs: () => Values,
  ): KeyUse[] | undefined {
    const messages = functions.flatMap((value) => {
      const [key, method, ...rest] = stepsInMessages(value) ?? [];
      const isMessage =
        typeof key === 'string' && (method === undefined || method === 'parts') && rest.length === 0;
      return isMessage ? { key, certainty: value.certainty } : [];
    });
    if (messages.length === 0) return undefined;
    // Of several functions that a variable may hold, each may be given other values.
    const floor = messages.length > 1 ? Certainty.each : Certainty.direct;
    return messages.flatMap(({ key, certainty }) =>
      keysAt(written, site, key).map((text) =>
        useOf({ ...text, certainty: weaker(floor, weaker(certainty, text.certainty)) }, inputs()),
      ),
    );
  }

  return {
    defaultLocales: baseLocale ? [baseLocale] : [],
    syntax: await loadSyntax(
      plugin === 'icu' ? { id: 'icu', tags: false } : { id: plugin === 'i18next' ? plugin : 'inlang' },
    ),
    findsFlatKeys: true,
    showsEmptyMessages: true,
    tagsAreArguments: false,
    globalValues: NO_NAMES,
    files: slots.size < files.length ? mergeFiles(joined) : joined,
    isUnshipped: (locale) => locales.length > 0 && !listed.has(normalizeLocale(locale)),
    parentsOf: (locale) => [
      ...broaderLocales(locale),
      ...(baseLocale && baseLocale !== locale && languageOf(baseLocale) === languageOf(locale)
        ? [baseLocale]
        : []),
    ],
    basesOf: (locale) => findThinBases(files, locale),
    // Early releases of version 2 export `a.b` as `a_b`.
    addressesOf: ({ namespace, path }) => [
      ...new Set(
        (plugin === 'i18next' ? namesOfVariant(path) : [path]).flatMap((name) => [
          name,
          name.replaceAll(/\W/g, '_'),
          ...(namespace ? [`${namespace}:${name}`] : []),
        ]),
      ),
    ],
    plurals: plugin === 'i18next' ? SUFFIXED_PLURALS : undefined,
    usesAt(site, callees) {
      const first = (): Values => evaluator.argument(site, 0);
      if (!callees.some(isMessageComponent)) return usesOf(site, site.call.callee, callees, first);
      const [props] = site.call.args;
      const written = typeof props === 'object' && props.kind === 'object' && props.properties.get('message');
      const messages = evaluator.property(first(), 'message').filter((it) => it.kind === 'foreign');
      return usesOf(site, written || '', messages, () => evaluator.property(first(), 'inputs'));
    },
    unscopedUsesAt: (site, keys) =>
      textsOf(keys)
        .filter(({ text }) => text !== WILDCARD)
        .map((key) => useOf(key, evaluator.argument(site, 1))),
    addressesOfName: (name) => [name],
    reachOf: () => [],
    addressesUsedOtherwise: () => findMessageValues(code),
  };
};

function isMessageComponent({ from, steps }: Foreign): boolean {
  return from.startsWith('@inlang/paraglide') && steps.at(-1) === 'ParaglideMessage';
}
