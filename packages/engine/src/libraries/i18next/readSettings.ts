import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import { itemsOf, type Names, namesOf } from '../../linking/members.ts';
import { literalsOf, toPlainData } from '../../linking/toPlainData.ts';
import { NO_VALUE, type Values } from '../../linking/values.ts';
import type { Interpolation } from '../../syntaxes/i18next.ts';
import type { LibraryContext } from '../Library.ts';

export interface Settings {
  defaultLocales: string[];
  /** Undefined if the project does not set it where it can be read. */
  defaultNamespaces: string[] | undefined;
  fallbackNamespaces: string[];
  /** Namespaces that `resources` defines, with the file that each is imported from, if any. */
  resources: Map<string, string | undefined>;
  /** Empty when switched off. */
  keySeparator: string;
  nsSeparator: string;
  /** Unless a separator is set, the runtime does not split keys that read like sentences. */
  detectsSentences: boolean;
  pluralSeparator: string;
  contextSeparator: string;
  /** Suffixes are `_plural` and `_0` to `_5`, as before version 21. */
  hasLegacyPlurals: boolean;
  returnsObjects: boolean;
  returnsEmptyStrings: boolean;
  loadsParentLocales: boolean;
  /** Whether `useTranslation([a, b])` also looks in `b`. */
  searchesAllNamespaces: boolean;
  basicTags: string[];
  interpolation: Interpolation;
  defaultVariables: Names;
}

const INTERPOLATION = [
  'prefix',
  'suffix',
  'formatSeparator',
  'unescapePrefix',
  'nestingPrefix',
  'nestingSuffix',
];

export function readSettings({ code, dependencies }: LibraryContext): Settings {
  const { evaluator } = code;
  const { initOptions, nextOptions } = findOptions(code);
  const at = (...path: string[]): Values =>
    path.reduce((holders, name) => evaluator.property(holders, name), [
      ...initOptions,
      ...nextOptions,
    ] as Values);
  const plain = (...path: string[]): unknown => toPlainData(evaluator, at(...path));
  const list = (...path: string[]): string[] | undefined => {
    const literals = literalsOf(evaluator, at(...path));
    return literals.length > 0 ? [...new Set(literals)] : undefined;
  };
  const separator = (name: string, standard: string): string =>
    plain(name) === false ? '' : (list(name)?.[0] ?? standard);
  const version = Number(/\d+/.exec(dependencies.get('i18next') ?? '')?.[0] ?? Infinity);
  const declared = list('ns');

  return {
    defaultLocales: [
      list('fallbackLng'),
      list('fallbackLng', 'default'),
      list('i18n', 'defaultLocale'),
      list('lng'),
    ].flatMap((locales) => locales ?? []),
    defaultNamespaces:
      list('defaultNS') ??
      (dependencies.has('next-i18next') ? ['common'] : undefined) ??
      (declared?.includes('translation') ? ['translation'] : declared?.slice(0, 1)),
    fallbackNamespaces: list('fallbackNS') ?? [],
    resources: readResources(code, at('resources')),
    keySeparator: separator('keySeparator', '.'),
    nsSeparator: separator('nsSeparator', ':'),
    detectsSentences: plain('keySeparator') === undefined && plain('nsSeparator') === undefined,
    pluralSeparator: separator('pluralSeparator', '_'),
    contextSeparator: separator('contextSeparator', '_'),
    hasLegacyPlurals: version < 21 || (version < 24 && /^v[123]$/.test(String(plain('compatibilityJSON')))),
    returnsObjects: plain('returnObjects') === true,
    returnsEmptyStrings: plain('returnEmptyString') !== false,
    loadsParentLocales: plain('load') !== 'currentOnly',
    searchesAllNamespaces: plain('react', 'nsMode') === 'fallback',
    basicTags: list('react', 'transKeepBasicHtmlNodesFor') ?? ['br', 'strong', 'i', 'p'],
    interpolation: Object.fromEntries(INTERPOLATION.map((name) => [name, list('interpolation', name)?.[0]])),
    defaultVariables: namesOf(
      evaluator,
      at('interpolation', 'defaultVariables')
        .filter(({ kind }) => kind === 'object' || kind === 'constant')
        .concat(NO_VALUE),
    ),
  };
}

function findOptions(code: LinkedCode): { initOptions: Values; nextOptions: Values } {
  const { evaluator, modules } = code;
  const initOptions = callsNamed(code, /(?:^|\.)(?:init|createInstance)$/)
    .filter(({ call, place }) => {
      const callees = evaluator.evaluate(call.callee, place);
      return (
        /i18n/i.test(call.name) ||
        callees.some((callee) => callee.kind === 'foreign' && callee.from.includes('i18next'))
      );
    })
    .flatMap((site) => evaluator.argument(site, 0));
  const nextOptions = modules
    .filter(({ path }) => path.includes('next-i18next.config.'))
    .flatMap((module) => evaluator.exported(module, 'default') ?? []);
  return { initOptions, nextOptions };
}

function readResources({ evaluator }: LinkedCode, resources: Values): Settings['resources'] {
  const files: Settings['resources'] = new Map();
  const bundles = resources.flatMap((value) => itemsOf(evaluator, value));
  for (const namespace of namesOf(evaluator, bundles).names) {
    const imported = evaluator.property(bundles, namespace).find((value) => value.kind === 'foreign');
    files.set(namespace, imported?.from);
  }
  return files;
}
