import { namesOf, NO_NAMES } from '../../linking/members.ts';
import {
  Certainty,
  type CallSite,
  type Text,
  textsOf,
  textValue,
  UNKNOWN_VALUES,
  weaker,
  WILDCARD,
} from '../../linking/values.ts';
import { broaderLocales } from '../../locales/broaderLocales.ts';
import { languageOf, normalizeLocale } from '../../locales/localeNames.ts';
import { SYNTAXES } from '../../syntaxes/registry.ts';
import type { Syntax } from '../../syntaxes/Syntax.ts';
import type { KeyUse, Library } from '../Library.ts';
import { findMessageValues, stepsInMessages } from './findMessageValues.ts';
import { joinVariants } from './joinVariants.ts';
import { judgeVariants } from './judgeVariants.ts';
import { mergeFiles } from './mergeFiles.ts';
import { type InlangProject, readProject } from './readProject.ts';

/** Paraglide 1 and 2, which compile each message to a function. */
export const paraglide: Library = async (context) => {
  const { code, files } = context;
  const { evaluator } = code;
  const { baseLocale, locales, plugin } = await readProject(context);
  // The compiler passes over the files of locales that the project does not list.
  const listed = new Set([...locales, baseLocale ?? ''].map(normalizeLocale));

  const joined = files.map(joinVariants);
  const slots = new Set(files.map(({ locale, namespace }) => `${locale}/${namespace}`));

  function useOf(site: CallSite, { text, certainty }: Text, valuesIndex: number): KeyUse {
    return {
      addresses: [text],
      wanted: { namespace: '', path: text },
      scopes: [''],
      certainty,
      rendering: 'text',
      values: namesOf(evaluator, evaluator.argument(site, valuesIndex)),
      tags: NO_NAMES,
      hasDefaultText: false,
    };
  }

  /** A computed name leaves only a wildcard in the steps, but the code may still show how it is built. */
  function keysAt({ call: { callee }, place }: CallSite, key: string): Text[] {
    if (key !== WILDCARD) return [textValue(key)];
    const [read, second] =
      typeof callee === 'object' && callee.kind === 'variable' ? callee.values : [callee];
    const isComputed =
      typeof read === 'object' && read.kind === 'member' && typeof read.property !== 'string';
    return textsOf(isComputed && !second ? evaluator.evaluate(read.property, place) : UNKNOWN_VALUES);
  }

  return {
    defaultLocales: baseLocale ? [baseLocale] : [],
    syntax: await syntaxOf(plugin),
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
    // Early releases of version 2 export `a.b` as `a_b`.
    addressesOf: ({ namespace, path }) => [
      ...new Set([path, path.replaceAll(/\W/g, '_'), ...(namespace ? [`${namespace}:${path}`] : [])]),
    ],
    usesAt(site, callees) {
      const messages = callees.flatMap((callee) => {
        const [key, method, ...rest] = stepsInMessages(callee) ?? [];
        const isMessage =
          typeof key === 'string' && (method === undefined || method === 'parts') && rest.length === 0;
        return isMessage ? { key, certainty: callee.certainty } : [];
      });
      if (messages.length === 0) return undefined;
      // Of several functions that a variable may hold, each may be given other values.
      const floor = messages.length > 1 ? Certainty.each : Certainty.direct;
      return messages.flatMap(({ key, certainty }) =>
        keysAt(site, key).map((text) =>
          useOf(site, { ...text, certainty: weaker(floor, weaker(certainty, text.certainty)) }, 0),
        ),
      );
    },
    unscopedUsesAt: (site, keys) =>
      textsOf(keys)
        .filter(({ text }) => text !== WILDCARD)
        .map((key) => useOf(site, key, 1)),
    addressesOfName: (name) => [name],
    reachOf: () => [],
    addressesUsedOtherwise: () => findMessageValues(code),
  };
};

async function syntaxOf(plugin: InlangProject['plugin']): Promise<Syntax> {
  if (plugin === 'icu') return (await SYNTAXES.icu())({ tags: false });
  if (plugin === 'i18next') return (await SYNTAXES.i18next())({});
  return { ...(await SYNTAXES.inlang())(), judgeChoice: judgeVariants };
}
