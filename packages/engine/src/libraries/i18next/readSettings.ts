import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import { itemsOf, type Names, namesOf, NO_NAMES } from '../../linking/members.ts';
import { literalsOf, toPlainData } from '../../linking/toPlainData.ts';
import type { Values } from '../../linking/values.ts';
import type { Interpolation } from '../../syntaxes/SyntaxSpec.ts';
import type { LibraryContext } from '../Library.ts';
import { findOptions } from './findOptions.ts';
import { readParents, readShippedLocales } from './readLocales.ts';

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
  /** Whether any call may be given an array, to return or to join. */
  takesLists: boolean;
  returnsEmptyStrings: boolean;
  shippedLocales: string[] | undefined;
  parentsOf(locale: string): string[];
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

export function readSettings(context: LibraryContext): Settings {
  const { code, dependencies } = context;
  const { evaluator } = code;
  const options = findOptions(code);
  const at = (...path: string[]): Values =>
    path.reduce((holders, name) => evaluator.property(holders, name), options);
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
      readDefaultsSetLater(code, list('defaultNS')) ??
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
    takesLists: plain('returnObjects') === true || typeof plain('joinArrays') === 'string',
    returnsEmptyStrings: plain('returnEmptyString') !== false,
    shippedLocales: readShippedLocales(context, at),
    parentsOf: readParents(context, at),
    searchesAllNamespaces: plain('react', 'nsMode') === 'fallback',
    basicTags: list('react', 'transKeepBasicHtmlNodesFor') ?? ['br', 'strong', 'i', 'p'],
    interpolation: Object.fromEntries(
      INTERPOLATION.map((name) => [name, list('interpolation', name)?.[0] || undefined]),
    ),
    // Settings that cannot be read are taken to have no such variables, unless they are seen to.
    defaultVariables: namesOf(evaluator, at('interpolation')).names.includes('defaultVariables')
      ? namesOf(evaluator, at('interpolation', 'defaultVariables'))
      : NO_NAMES,
  };
}

/** `setDefaultNamespace` and the provider's `defaultNS` change the default for a part of the app. */
function readDefaultsSetLater(code: LinkedCode, initial: string[] | undefined): string[] | undefined {
  const { evaluator } = code;
  const given = callsNamed(code, /\.setDefaultNamespace$|^I18nextProvider$/).flatMap((site) =>
    evaluator.argument(site, 0),
  );
  const later = literalsOf(evaluator, [...given, ...evaluator.property(given, 'defaultNS')]);
  return later.length > 0 ? [...new Set([...later, ...(initial ?? ['translation'])])] : initial;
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
