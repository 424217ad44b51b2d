import type { Evaluator } from '../../linking/Evaluator.ts';
import { isCallSite, type Values } from '../../linking/values.ts';

export type Api = 'format' | 'json';

const STORES = new Map<unknown, Api>([
  ['_', 'format'],
  ['t', 'format'],
  ['format', 'format'],
  ['json', 'json'],
]);
/** They take a store and give its value, as a result or to a callback. */
const UNWRAPPERS = new Set<unknown>(['get', 'unwrapFunctionStore', 'fromStore', 'derived']);
const MAX_DEPTH = 4;

/** Which store of svelte-i18n some values are, or were taken from. */
export function apiOf(evaluator: Evaluator, values: Values, depth = 0): Api | undefined {
  for (const value of depth > MAX_DEPTH ? [] : values) {
    if (value.kind !== 'foreign' || !/^svelte(?:-i18n|\/store)$/.test(value.from)) continue;
    const [name, second, ...rest] = value.steps;
    const isValue = second === undefined || (second === 'subscribe' && rest.length === 2);
    if (STORES.has(name) && isValue) return STORES.get(name);
    if (!UNWRAPPERS.has(name) || !isCallSite(second)) continue;

    const path = rest.filter((step) => step !== 'current');
    const [callback, index] = path;
    const isCalledBack = typeof callback === 'object' && !isCallSite(callback);
    if (name === 'derived' ? !isCalledBack || path.length > 2 : path.length > 0) continue;
    const stores = evaluator.argument(second, 0);
    const api = apiOf(
      evaluator,
      typeof index === 'string' ? evaluator.property(stores, index) : stores,
      depth + 1,
    );
    if (api) return api;
  }
  return undefined;
}
