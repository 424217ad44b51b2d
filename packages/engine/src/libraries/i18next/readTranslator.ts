import type { Evaluator } from '../../linking/Evaluator.ts';
import {
  type CallSite,
  type Foreign,
  isCallSite,
  isNothing,
  textsOf,
  type Values,
} from '../../linking/values.ts';
import { isFrameworkTranslator } from './isFrameworkTranslator.ts';

export interface Scope {
  /** Where keys are looked up. Empty for the default namespace. */
  namespaces: readonly string[];
  /** All that were asked for, which a selector may name. */
  loaded: readonly string[];
  /** Each key prefix that it may have. */
  prefixes: readonly string[];
}

export interface Translator extends Scope {
  api: 't' | 'exists' | 'Trans';
}

export const ROOT_SCOPE: Scope = { namespaces: [], loaded: [], prefixes: [''] };

/** What a chain of steps has led to. A `hook` is the result of `useTranslation`, or props with a `t`. */
type Role = 'other' | 'hook' | 'wrapper' | 'ready' | Translator['api'];

const BINDINGS = new Set<unknown>(['useTranslation', 'withTranslation', 'Trans', 'Translation']);

export function namespacesIn(evaluator: Evaluator, values: Values): string[] {
  const flat = evaluator.flatten(values);
  return flat.length === 0 ? [] : textsOf(flat).flatMap(({ text }) => text || []);
}

export function createTranslatorReader(
  evaluator: Evaluator,
  { searchesAllNamespaces }: { searchesAllNamespaces: boolean },
): (value: Foreign) => Translator | undefined {
  const known = new WeakMap<Foreign['steps'], Translator | undefined>();

  function scopeOf(ns: Values, keyPrefix: Values, { searchesAll }: { searchesAll: boolean }): Scope {
    const firsts = ns.flatMap((value) => (value.kind === 'array' ? evaluator.property([value], '0') : value));
    const prefixes = textsOf(keyPrefix).map(({ text }) => text);
    return {
      namespaces: namespacesIn(evaluator, searchesAll ? ns : firsts),
      loaded: namespacesIn(evaluator, ns),
      prefixes: keyPrefix.some(isNothing) || prefixes.length === 0 ? [...prefixes, ''] : prefixes,
    };
  }

  function afterCall(name: string, site: CallSite): [Role, Scope] | undefined {
    const argument = (index: number): Values => evaluator.argument(site, index);
    const asHook = { searchesAll: searchesAllNamespaces };
    switch (name) {
      case 'getT':
      case 'useT':
      case 'useTranslation':
      case 'withTranslation': {
        const scope = scopeOf(argument(0), evaluator.property(argument(1), 'keyPrefix'), asHook);
        return [name === 'withTranslation' ? 'wrapper' : 'hook', scope];
      }
      case 'Translation': {
        const prop = (key: string): Values => evaluator.property(argument(0), key);
        return ['ready', scopeOf(prop('ns'), prop('keyPrefix'), asHook)];
      }
      case 'getFixedT':
        return ['t', scopeOf(argument(1), argument(2), { searchesAll: true })];
      case 'init':
      case 'changeLanguage':
        return ['ready', ROOT_SCOPE];
      default:
        return undefined;
    }
  }

  function follow(value: Foreign): Translator | undefined {
    if (isFrameworkTranslator(evaluator, value)) return { api: 't', ...ROOT_SCOPE };
    const { from, steps } = value;
    // Apps re-export the React bindings from packages of their own, so those count by name alone.
    if (!from.includes('i18next') && !steps.some((step) => BINDINGS.has(step))) return undefined;
    let role: Role = 'other';
    let scope = ROOT_SCOPE;
    let name = '';
    for (const step of steps) {
      if (typeof step === 'string') {
        name = role === 'hook' && step === '0' ? 't' : step;
        if (role !== 'hook' || name !== 't') scope = ROOT_SCOPE;
        role = name === 't' || name === 'exists' || name === 'Trans' ? name : 'other';
      } else if (isCallSite(step)) {
        if (role !== 'wrapper') [role, scope] = afterCall(name, step) ?? ['other', ROOT_SCOPE];
        name = '';
      } else {
        role = role === 'wrapper' ? 'hook' : role === 'ready' ? 't' : 'other';
      }
    }
    // The promise of `init` resolves to a translator.
    if (role === 'ready') return { api: 't', ...scope };
    return role === 't' || role === 'exists' || role === 'Trans' ? { api: role, ...scope } : undefined;
  }

  return (value) => {
    if (!known.has(value.steps)) known.set(value.steps, follow(value));
    return known.get(value.steps);
  };
}
