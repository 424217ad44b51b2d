import type { Package } from '../discovery/readPackages.ts';
import type { FileFacts } from '../scanners/facts.ts';
import { SOURCE_EXTENSIONS } from '../scanners/registry.ts';
import { folderOf, joinPath, nearest } from '../sources/paths.ts';
import type { ResolveImport } from './Evaluator.ts';
import { findAutoImports, GLOBALS } from './findAutoImports.ts';
import { type Alias, toAliases } from './readAliases.ts';

interface ImportContext {
  paths: readonly string[];
  modules: readonly FileFacts[];
  packages: ReadonlyMap<string, Package>;
  aliases: ReadonlyMap<string, Alias[]>;
}

const ENDINGS = ['', ...SOURCE_EXTENSIONS, ...SOURCE_EXTENSIONS.map((end) => `/index${end}`), '.json'];
/** Bundler configs cannot be read without running them, but most of them define these. */
const CUSTOMARY_ALIASES = {
  '@/*': ['src/*', '*', 'app/*'],
  '~/*': ['src/*', 'app/*', '*'],
  '~~/*': '*',
  '@@/*': '*',
  $lib: 'src/lib',
  '$lib/*': 'src/lib/*',
};

export function createImportResolver({ paths, modules, packages, aliases }: ImportContext): ResolveImport {
  const files = new Set(paths);
  const modulesByPath = new Map(modules.map((module) => [module.path, module]));
  const workspaceAliases = [...packages.values()].flatMap(aliasesOfWorkspace);
  const resolved = new Map<string, string | undefined>();
  const autoImports = findAutoImports(modules, packages);

  function findFile(path: string): string | undefined {
    // TypeScript lets an import of "./a.js" mean "./a.ts".
    for (const stem of new Set([path, path.replace(/\.[cm]?jsx?$/, '')])) {
      const ending = ENDINGS.find((end) => files.has(stem + end));
      if (ending !== undefined) return stem + ending;
    }
    return undefined;
  }

  function candidatesFor(specifier: string, folder: string): string[] {
    if (specifier.startsWith('.')) return [joinPath(folder, specifier)];
    const owner = nearest(packages, folder);
    return [
      ...(nearest(aliases, folder) ?? []),
      ...toAliases(owner?.imports, owner?.folder ?? ''),
      ...workspaceAliases,
      ...toAliases(CUSTOMARY_ALIASES, owner?.folder ?? ''),
    ].flatMap((alias) => expand(alias, specifier));
  }

  return (specifier, importer) => {
    if (specifier === GLOBALS || (autoImports && specifier === '#imports')) return autoImports;
    const folder = folderOf(importer);
    const id = `${folder}\n${specifier}`;
    if (!resolved.has(id)) resolved.set(id, candidatesFor(specifier, folder).map(findFile).find(Boolean));
    const path = resolved.get(id);
    return path === undefined ? undefined : (modulesByPath.get(path) ?? path);
  };
}

function aliasesOfWorkspace({ name, folder, exports, main }: Package): Alias[] {
  if (!name || folder === '') return [];
  const conventional = { '.': [exports, main, 'src/index', 'index'], './*': ['*', 'src/*'] };
  return [...toAliases(exports, folder), ...toAliases(conventional, folder)]
    .filter(({ pattern }) => pattern.startsWith('.'))
    .map(({ pattern, targets }) => ({ pattern: name + pattern.slice(1), targets }));
}

function expand({ pattern, targets }: Alias, specifier: string): string[] {
  const [head = '', tail] = pattern.split('*');
  if (tail === undefined) return specifier === pattern ? targets : [];
  if (!specifier.startsWith(head) || !specifier.endsWith(tail)) return [];
  const middle = specifier.slice(head.length, specifier.length - tail.length);
  return targets.map((target) => target.replace('*', () => middle));
}
