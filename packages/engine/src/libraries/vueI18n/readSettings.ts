import type { Evaluator } from '../../linking/Evaluator.ts';
import { callsNamed } from '../../linking/linkCode.ts';
import { type Names, namesOf } from '../../linking/members.ts';
import { resultsOf } from '../../linking/resultsOf.ts';
import { literalsOf, toPlainData } from '../../linking/toPlainData.ts';
import { Certainty, isNothing, type Values } from '../../linking/values.ts';
import { InlineKeys } from '../InlineKeys.ts';
import type { LibraryContext } from '../Library.ts';

export interface Settings {
  isVersion8: boolean;
  /** Likeliest source first. */
  defaultLocales: string[];
  /** By locale, with `default` for all. */
  fallbacks: Map<string, string[]>;
  /** The files of each locale of Nuxt, the last of which wins. */
  filesByLocale: Map<string, string[]>;
  /** Whether those are all of Nuxt's locales. */
  listsAllLocales: boolean;
  /** Whether the app's own code drops empty messages before vue-i18n sees them. */
  dropsEmptyMessages: boolean;
  /** The locales with plural rules of their own. */
  pluralRules: Names;

  /** Whether a name with dots is found inside a group too. */
  findsDottedNames: boolean;
  hasOwnCompiler: boolean;
  inlineKeys: InlineKeys;
  /** The files that start the library. */
  setupPaths: string[];
}

const FACTORY = /(?:^|\.)(?:createI18n|VueI18n|defineI18nConfig)$/;
const MESSAGE_SETTER = /(?:^|\.)(?:set|merge)LocaleMessage$/;
const EMPTY_REMOVER = /(?:remove|strip|omit|drop|delete|filter|prune|clean)Empty/i;
const ABOUT_MESSAGES = /locale|i18n|translation|lang/i;
const NUXT_MODULE = /^(?:@nuxtjs\/i18n|nuxt-i18n)/;

export function readSettings({ code, dependencies }: LibraryContext): Settings {
  const { evaluator } = code;
  const exportsOf = (file: RegExp): Values =>
    code.modules
      .filter(({ path }) => file.test(path))
      .flatMap((module) => evaluator.exported(module, 'default') ?? []);

  const nuxt = nuxtOptionsOf(evaluator, [
    ...callsNamed(code, /^defineNuxtConfig$/).flatMap((site) => evaluator.argument(site, 0)),
    ...resultsOf(evaluator, exportsOf(/(?:^|\/)nuxt\.config\.\w+$/)),
  ]);
  const factories = callsNamed(code, FACTORY);
  const given = resultsOf(evaluator, [
    ...factories.flatMap((site) => evaluator.argument(site, 0)),
    ...evaluator.property(nuxt, 'vueI18n'),
    ...exportsOf(/(?:^|\/)i18n\.config\.\w+$/),
  ]);
  const options = given.filter(({ kind }) => kind === 'object');
  const option = (...names: string[]): Values =>
    names.flatMap((name) => evaluator.property(options, name)).filter((value) => !isNothing(value));
  // Options that were not found may say anything, but Nuxt needs none.
  const isUnknown = options.length === 0 && (nuxt.length === 0 || given.some(({ kind }) => kind === 'text'));
  const rules = option('pluralRules', 'pluralizationRules');

  const inlineKeys = new InlineKeys(evaluator);
  inlineKeys.addByLocale(option('messages'));
  for (const site of callsNamed(code, MESSAGE_SETTER)) inlineKeys.add(evaluator.argument(site, 1));

  const nuxtLocales = evaluator.flatten(evaluator.property(nuxt, 'locales'));
  const filesByLocale = readLocaleFiles(evaluator, nuxtLocales);
  const fallbacks = readFallbacks(toPlainData(evaluator, option('fallbackLocale')));
  const below = (id: string, major: number): boolean =>
    Number(/\d+/.exec(dependencies.get(id) ?? '')?.[0]) < major;
  return {
    isVersion8:
      below('vue-i18n', 9) ||
      below('@nuxtjs/i18n', 8) ||
      dependencies.has('nuxt-i18n') ||
      factories.some(({ call }) => call.name.endsWith('VueI18n')),
    defaultLocales: [
      ...(fallbacks.get('default') ?? []),
      ...literalsOf(evaluator, [...evaluator.property(nuxt, 'defaultLocale'), ...option('locale')]),
    ].map((locale) => locale.replace(/!$/, '')),
    fallbacks,
    filesByLocale,
    listsAllLocales:
      nuxtLocales.length > 0 &&
      nuxtLocales.length === filesByLocale.size &&
      nuxtLocales.every(({ certainty }) => certainty === Certainty.direct),
    dropsEmptyMessages: callsNamed(code, EMPTY_REMOVER).some(({ place }) =>
      ABOUT_MESSAGES.test(place.module.path),
    ),
    pluralRules: rules.length > 0 ? namesOf(evaluator, rules) : { names: [], isOpen: isUnknown },

    findsDottedNames:
      isUnknown ||
      option('flatJson', 'messageResolver').some((it) => it.kind !== 'constant' || it.value === true),
    hasOwnCompiler: option('messageCompiler', 'formatter').some(
      ({ kind, certainty }) => kind !== 'unknown' && certainty === Certainty.direct,
    ),
    inlineKeys,
    setupPaths: [...new Set(factories.map(({ place }) => place.module.path))],
  };
}

/** They are under `i18n`, or beside the module's name in `modules`. */
function nuxtOptionsOf(evaluator: Evaluator, values: Values): Values {
  const configs = values.filter(({ kind }) => kind === 'object');
  const inline = evaluator
    .flatten(evaluator.property(configs, 'modules'))
    .filter((entry) => NUXT_MODULE.test(literalsOf(evaluator, evaluator.property([entry], '0'))[0] ?? ''));
  return [...evaluator.property(configs, 'i18n'), ...evaluator.property(inline, '1')].filter(
    ({ kind }) => kind === 'object',
  );
}

function readFallbacks(setting: unknown): Settings['fallbacks'] {
  const isMap = typeof setting === 'object' && setting !== null && !Array.isArray(setting);
  return new Map(
    Object.entries(isMap ? setting : { default: setting }).map(([locale, chain]) => [
      locale,
      [chain].flat().filter((it) => typeof it === 'string'),
    ]),
  );
}

function readLocaleFiles(evaluator: Evaluator, locales: Values): Settings['filesByLocale'] {
  const filesByLocale = new Map<string, string[]>();
  for (const locale of locales) {
    const [code] = literalsOf(evaluator, evaluator.property([locale], 'code'));
    const files = evaluator.flatten(['file', 'files'].flatMap((name) => evaluator.property([locale], name)));
    const paths = files.flatMap((file) =>
      file.kind === 'object' ? evaluator.property([file], 'path') : file,
    );
    if (code) filesByLocale.set(code, literalsOf(evaluator, paths));
  }
  return filesByLocale;
}
