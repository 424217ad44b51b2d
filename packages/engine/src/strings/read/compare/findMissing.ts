import { type Catalog, entryOf, textOf } from '../../../catalog/Catalog.ts';
import type { TiedApp } from '../../../doctor/tieApps.ts';
import { pathOf } from '../../../formats/Format.ts';
import { positionAt } from '../../../text/positions.ts';
import type { Use } from '../../../usage/Use.ts';
import { tellingUses } from '../tellingUses.ts';
import type { ComparedKey, MissingKey } from './KeyComparison.ts';

interface Server {
  remote: Catalog;
  /** The sure uses that find no key there. */
  unresolved: readonly Use[];
  hasFiles: boolean;
  nameOf(key: Use['wanted']): ComparedKey;
}

/** What the code uses and the server lacks: keys of the files, then those that only the code has. */
export function findMissing({ opened: { catalog, runtime }, ties }: TiedApp, server: Server): MissingKey[] {
  const { remote, unresolved, hasFiles, nameOf } = server;
  const missing = new Map<string, MissingKey>();
  for (const key of catalog.keys) {
    const entry = entryOf(key, catalog.source);
    if (!entry || remote.find(key.namespace, key.path) || !ties.usage.isReachable(key)) continue;
    const address = { namespace: key.namespace, path: pathOf(entry) };
    const value = textOf(key, catalog.source);
    const name = nameOf(key);
    missing.set(name.key, {
      ...name,
      value,
      isInFiles: true,
      ...placeOf(tellingUses(ties, key)[0]),
      address,
    });
  }

  // Files that hardly fit the code put the scan in doubt. A server that lacks most keys is only new.
  const undefinedUses = new Set(hasFiles ? ties.undefinedUses : unresolved);
  const flatKeys = catalog.keys.filter(({ entries }) => entries[0]?.name.includes('.')).length;
  const isFlat = runtime.missesNestedKeys || flatKeys * 2 > catalog.keys.length;
  for (const use of unresolved) {
    const { namespace, path } = use.wanted;
    const name = nameOf(use.wanted);
    if (!undefinedUses.has(use) || missing.has(name.key)) continue;
    const address = { namespace, path: isFlat || /\s/.test(path) ? [path] : path.split('.') };
    missing.set(name.key, {
      ...name,
      value: use.defaultTexts?.[0],
      isInFiles: false,
      ...placeOf(use),
      address,
    });
  }
  return [...missing.values()];
}

function placeOf(use: Use | undefined): Pick<MissingKey, 'file' | 'line'> {
  return use?.module
    ? { file: use.module.path, line: positionAt(use.module.lineStarts, use.offset).line }
    : {};
}
