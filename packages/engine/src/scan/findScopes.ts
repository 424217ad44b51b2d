import type { TiedApp } from '../doctor/tieApps.ts';
import { type Values, WILDCARD } from '../linking/values.ts';
import type { Call, FileFacts } from '../scanners/facts.ts';
import type { Use } from '../usage/Use.ts';
import { mostCommon } from './mostCommon.ts';

/** The keys that a translator reaches without being told a namespace. */
export interface Scope {
  namespace: string;
  /** Empty, or ending with a dot. */
  prefix: string;
}

export interface FileScopes {
  /** The scope of the translator at hand at some place in the file. */
  at(offset: number): Scope | undefined;
  /** The keys of a namespace that the file asks for. */
  pathsIn(namespace: string): string[];
}

const TRANSLATOR_FACTORY = /(?:^|\.)(?:use|get|create)[A-Z]/;
const MARK = 'key';

export function createScopeFinder({ opened, ties }: TiedApp): (module: FileFacts) => FileScopes {
  const { catalog, runtime, code } = opened;
  const usesByModule = new Map<FileFacts | undefined, Use[]>();
  for (const use of ties.uses) {
    if (!usesByModule.has(use.module)) usesByModule.set(use.module, []);
    if (use.wanted.path) usesByModule.get(use.module)?.push(use);
  }

  // Only the library knows how an address is spelled, so ask it how those of each namespace start.
  const starts = [...catalog.namespaces]
    .flatMap((namespace) =>
      runtime
        .addressesOf({ namespace, path: MARK })
        .filter((address) => address.endsWith(MARK))
        .map((address) => ({ namespace, start: address.slice(0, -MARK.length) })),
    )
    .toSorted((a, b) => b.start.length - a.start.length);

  function scopeOf(address: string | undefined): Scope | undefined {
    if (address === undefined || address.includes(WILDCARD)) return undefined;
    const found = starts.find(({ start }) => address.startsWith(start));
    return found && { namespace: found.namespace, prefix: address.slice(found.start.length) };
  }

  function translatorMadeBy(call: Call, module: FileFacts): string | undefined {
    if (!TRANSLATOR_FACTORY.test(call.name)) return undefined;
    const made = code.evaluator.evaluate(call, { module });
    const reachOf = (values: Values): string[] =>
      values.flatMap((value) => (value.kind === 'foreign' ? runtime.reachOf(value) : []));
    return [...reachOf(made), ...reachOf(code.evaluator.property(made, 't'))]
      .map((reach) => reach.slice(0, -WILDCARD.length))
      .find(scopeOf);
  }

  return (module) => {
    const uses = usesByModule.get(module) ?? [];
    const used = uses.flatMap(({ scopes }) => scopes.slice(0, 1).filter(scopeOf));
    const translators = module.calls
      .flatMap((call) => {
        const address = translatorMadeBy(call, module);
        return address === undefined ? [] : [{ call, address }];
      })
      .toSorted((a, b) => a.call.offset - b.call.offset);

    return {
      at(offset) {
        const nearest = translators.findLast(({ call }) => call.offset <= offset) ?? translators[0];
        if (!nearest) return scopeOf(mostCommon(used));
        const atHand = translators
          .filter(({ call }) => call.owner === nearest.call.owner)
          .map((it) => it.address);
        return scopeOf(mostCommon([...atHand, ...used.filter((address) => atHand.includes(address))]));
      },
      pathsIn: (namespace) =>
        uses
          .filter(({ wanted }) => wanted.namespace === namespace && !wanted.path.includes(WILDCARD))
          .map(({ wanted }) => wanted.path),
    };
  };
}
