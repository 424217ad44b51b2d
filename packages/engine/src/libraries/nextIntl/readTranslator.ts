import type { Evaluator } from '../../linking/Evaluator.ts';
import { type CallSite, type Foreign, isCallSite, isNothing, textsOf } from '../../linking/values.ts';

export interface Translator {
  /** Each namespace that it may have, with a trailing dot. */
  scopes: readonly string[];
  method: string | undefined;
}

const FACTORIES = new Set<unknown>([
  'useTranslations',
  'getTranslations',
  'createTranslator',
  'createServerTranslator',
]);
const METHODS = new Set<unknown>([undefined, 'rich', 'markup', 'raw', 'has']);

/** Goes by the factory's name, whichever package it is from: apps re-export it from their own. */
export function createTranslatorReader(evaluator: Evaluator): (value: Foreign) => Translator | undefined {
  const scopesBySite = new WeakMap<CallSite, string[]>();

  function scopesOf(site: CallSite): string[] {
    const namespaces = evaluator
      .argument(site, 0)
      .flatMap((value) => (value.kind === 'object' ? evaluator.property([value], 'namespace') : value));
    const scopes = textsOf(namespaces).map(({ text }) => (text === '' ? '' : `${text}.`));
    return [...new Set(namespaces.some(isNothing) ? [...scopes, ''] : scopes)];
  }

  return ({ steps }) => {
    const factory = steps.findIndex((step) => FACTORIES.has(step));
    const site = steps[factory + 1];
    const method = steps[factory + 2];
    if (factory === -1 || !isCallSite(site) || steps.length > factory + 3 || !METHODS.has(method))
      return undefined;
    const scopes = scopesBySite.get(site) ?? scopesOf(site);
    scopesBySite.set(site, scopes);
    return { scopes, method: typeof method === 'string' ? method : undefined };
  };
}
