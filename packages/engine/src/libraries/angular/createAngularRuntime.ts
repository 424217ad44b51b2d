import type { LinkedCode } from '../../linking/linkCode.ts';
import { ANY_NAMES, namesOf, NO_NAMES } from '../../linking/members.ts';
import { resultsOf } from '../../linking/resultsOf.ts';
import {
  type CallSite,
  Certainty,
  type Foreign,
  textsOf,
  type Values,
  weaker,
  WILDCARD,
} from '../../linking/values.ts';
import type { KeyUse, Runtime } from '../Library.ts';
import { createAddedKeyCheck } from './createAddedKeyCheck.ts';
import { findMentions } from './findMentions.ts';
import type { AddressesOf, KeyIndex } from './KeyIndex.ts';

/** How one pipe, directive or method looks its keys up. */
export interface Lookup {
  /** What may be put before the key, each with a trailing dot. */
  scopes: readonly string[];
  /** It can return an object of messages. */
  takesGroups: boolean;
  /** It only declares the key, which is translated elsewhere. */
  isMarker?: boolean;
  /** Only its name says that it translates. */
  isGuess?: boolean;
}

export interface AngularLibrary {
  index: KeyIndex;
  addressesOf: AddressesOf;
  lookupOf(site: CallSite, callees: readonly Foreign[]): Lookup | undefined;
  /** The file and the path at which a key would have to be added, if not the main file. */
  homeOf?(key: string): KeyUse['wanted'] | undefined;
}

const ANY_SCOPE = ['', `${WILDCARD}.`];
/** What a key looks like while a part of it is still empty. */
const UNFINISHED = /^\.|\.\.|^\S*[._-]$/;

type Shared = Omit<Runtime, 'defaultLocales' | 'syntax' | 'showsEmptyMessages'>;

/** What ngx-translate and Transloco have in common: dotted keys, one or an array, then an object of values. */
export function createAngularRuntime(
  code: LinkedCode,
  { index, addressesOf, lookupOf, homeOf }: AngularLibrary,
): Shared {
  const { evaluator } = code;
  const mentions = findMentions(code, index);
  const isAdded = createAddedKeyCheck(code);

  /** Either may be a signal, or a function that the library calls. */
  const settle = (values: Values): Values => resultsOf(evaluator, values);

  function usesOf(
    site: CallSite,
    given: Values,
    { scopes, takesGroups, isMarker, isGuess }: Lookup,
  ): KeyUse[] {
    const keys = settle(evaluator.flatten(settle(given)));
    const isOpen = isMarker || given.some(({ kind }) => kind === 'array');
    const values = isOpen ? ANY_NAMES : namesOf(evaluator, settle(evaluator.argument(site, 1)));
    return textsOf(keys).flatMap(({ text, certainty }): KeyUse[] => {
      if (text === '') return [];
      const paths = scopes.map((scope) => scope + text);
      const groups = takesGroups
        ? paths.filter((path) => index.groups.has(path) && !index.keys.has(path))
        : [];
      const isUnsure =
        isGuess || UNFINISHED.test(text) || paths.some((path) => !index.keys.has(path) && isAdded(path));
      const isFromTree = mentions.hasKeyTree && paths[0] === WILDCARD;
      const asked = isFromTree ? '' : (paths[0] ?? text);
      const isLacking = !index.keys.has(asked) && !asked.includes(WILDCARD);
      return [
        {
          addresses: isFromTree ? [] : [...paths, ...groups.map((group) => `${group}.${WILDCARD}`)],
          wanted: (isLacking ? homeOf?.(asked) : undefined) ?? { namespace: '', path: asked },
          // An open scope would count a table's own strings as uses. Whole keys are found as mentions.
          scopes: certainty === Certainty.passed ? scopes.filter(Boolean) : scopes,
          certainty: isUnsure ? weaker(certainty, Certainty.maybe) : certainty,
          rendering: 'text',
          values: groups.length > 0 ? ANY_NAMES : values,
          tags: NO_NAMES,
          // A key that is missing is shown as it is, which for a word or a sentence is still text.
          hasDefaultText: paths[0] === text && /\s|^\p{Lu}\p{Ll}+$/u.test(text),
        },
      ];
    });
  }

  return {
    findsFlatKeys: true,
    tagsAreArguments: false,
    globalValues: NO_NAMES,
    parentsOf: () => [],
    addressesOf,
    usesAt(site, callees) {
      const lookup = lookupOf(site, callees);
      return lookup && usesOf(site, evaluator.argument(site, 0), lookup);
    },
    unscopedUsesAt: (site, keys) => usesOf(site, keys, { scopes: ANY_SCOPE, takesGroups: true }),
    addressesOfName: (name) => ANY_SCOPE.map((scope) => scope + name),
    reachOf: () => [],
    // Where keys are sentences, a label in a table or an input is translated by the template that shows it.
    isTranslated: ({ rule, text }) =>
      (rule === 'hardcoded-constant' || rule === 'hardcoded-attribute') && mentions.addresses.includes(text),
    addressesUsedOtherwise: () => mentions.addresses,
  };
}

/** The method that a value is of a service, however that was injected, aliased or extended. */
export function methodOf({ steps }: Foreign, service: RegExp): string | undefined {
  const [name, , method] = steps.slice(-3);
  return typeof name === 'string' && service.test(name) && typeof method === 'string' ? method : undefined;
}
