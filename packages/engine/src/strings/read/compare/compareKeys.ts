import { Catalog, type CatalogKey } from '../../../catalog/Catalog.ts';
import type { LoadedFile } from '../../../catalog/loadLocaleFiles.ts';
import type { TiedApp } from '../../../doctor/tieApps.ts';
import { lazyStringsOf } from '../../../doctor/tieCodeToKeys.ts';
import { json } from '../../../formats/json/json.ts';
import { WILDCARD } from '../../../linking/values.ts';
import { positionAt } from '../../../text/positions.ts';
import { findReferenceUses } from '../../../usage/findIndirectUses.ts';
import { Usage } from '../../../usage/Usage.ts';
import type { Use } from '../../../usage/Use.ts';
import { findMissing } from './findMissing.ts';
import type { ComparedKey, DynamicPattern, KeyComparison, RemoteKey } from './KeyComparison.ts';
import { valueOf } from './valueOf.ts';

const EXAMPLES = 3;

/** Judges the server's keys as `doctor` judges those of the files. */
export function compareKeys(
  tied: TiedApp,
  keys: readonly RemoteKey[],
  { hasFiles }: { hasFiles: boolean },
): KeyComparison {
  const { opened, ties } = tied;
  const { catalog, runtime, code } = opened;
  const remote = catalogOf(keys, catalog.source.code);
  const usage = new Usage(
    remote,
    runtime,
    [...ties.uses, ...findReferenceUses(remote, runtime)],
    lazyStringsOf(code),
  );

  const hasNamespaces = new Set([...catalog.namespaces, ...remote.namespaces]).size > 1;
  const nameOf = ({ namespace, path }: Pick<CatalogKey, 'namespace' | 'path'>): ComparedKey =>
    hasNamespaces && namespace ? { key: `${namespace}:${path}`, namespace } : { key: path, namespace: '' };
  const used = remote.keys.filter((key) => usage.isReachable(key));
  const dynamic = used.filter((key) => usage.exactUsesOf(key).length === 0);
  return {
    remoteTotal: remote.keys.length,
    used: used.map(nameOf),
    dynamicMatchCount: dynamic.length,
    missing: findMissing(tied, { remote, unresolved: usage.unresolved, hasFiles, nameOf }),
    unused: ties.obstacle ? [] : remote.keys.filter((key) => !usage.isReachable(key)).map(nameOf),
    patterns: patternsOf(ties.uses, used, usage, nameOf),
    obstacle: ties.obstacle,
    scopes: countScopes(ties.uses),
    files: code.modules.filter(({ failure }) => !failure).length,
    unreadFiles: code.modules.filter(({ failure }) => failure).map(({ path }) => path),
  };
}

function catalogOf(keys: readonly RemoteKey[], locale: string): Catalog {
  const files = new Map<string, LoadedFile>();
  for (const key of keys) {
    const { namespace, path } = key;
    const blank = {
      path: '',
      locale,
      namespace,
      encoding: 'UTF-8',
      format: json,
      readText: () => '',
    } as const;
    const file = files.get(namespace) ?? { ...blank, parsed: { entries: [], duplicates: [] } };
    files.set(namespace, file);
    file.parsed.entries.push({ parents: path.slice(0, -1), name: path.at(-1) ?? '', value: valueOf(key) });
  }
  return new Catalog([...files.values()], locale, []);
}

function patternsOf(
  uses: readonly Use[],
  keys: readonly CatalogKey[],
  usage: Usage,
  nameOf: (key: Use['wanted']) => ComparedKey,
): DynamicPattern[] {
  const patterns = new Map<Use, DynamicPattern>();
  for (const use of uses) {
    const { module, offset, wanted } = use;
    if (!module || !wanted.path.includes(WILDCARD)) continue;
    const { line } = positionAt(module.lineStarts, offset);
    const pattern = nameOf(wanted).key.replaceAll(WILDCARD, '*');
    patterns.set(use, { pattern, file: module.path, line, matchCount: 0, examples: [] });
  }
  for (const key of keys) {
    for (const use of usage.usesOf(key)) {
      const pattern = patterns.get(use);
      if (pattern && ++pattern.matchCount <= EXAMPLES) pattern.examples.push(nameOf(key).key);
    }
  }
  return [
    ...new Map(Array.from(patterns.values(), (it) => [`${it.file}:${it.line} ${it.pattern}`, it])).values(),
  ];
}

function countScopes(uses: readonly Use[]): KeyComparison['scopes'] {
  const counts = { root: 0, bound: 0, unknown: 0 };
  for (const { wanted, scopes } of uses) {
    const [scope = ''] = scopes;
    if (wanted.path === '') continue;
    if (scope.includes(WILDCARD)) counts.unknown++;
    else counts[/^:?$/.test(scope) ? 'root' : 'bound']++;
  }
  return counts;
}
