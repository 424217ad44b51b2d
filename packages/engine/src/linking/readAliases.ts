import { parseLeniently } from '../formats/json/parseLeniently.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { folderOf, joinPath } from '../sources/paths.ts';
import { readTexts } from '../sources/readTexts.ts';

/** An import pattern with at most one `*`, and the paths from the project's top that it stands for. */
export interface Alias {
  pattern: string;
  targets: string[];
}

interface TsConfig {
  extends?: string | string[];
  compilerOptions?: { baseUrl?: unknown; paths?: unknown };
}

const TSCONFIG = /(?:^|\/)[tj]sconfig(?:\.[\w-]+)*\.json$/;

/** The aliases of `tsconfig.json` and its relatives, by the folder that they apply in. */
export async function readAliases(
  source: FileSource,
  paths: readonly string[],
): Promise<Map<string, Alias[]>> {
  const texts = await readTexts(
    source,
    paths.filter((path) => TSCONFIG.test(path)),
  );

  function aliasesOf(file: string, visited: Set<string>): Alias[] {
    if (visited.has(file)) return [];
    visited.add(file);
    const config = parseLeniently(texts.get(file) ?? texts.get(`${file}.json`) ?? '{}') as TsConfig;
    const { baseUrl, paths: patterns } = config.compilerOptions ?? {};
    const base = joinPath(folderOf(file), typeof baseUrl === 'string' ? baseUrl : '');
    const parents = [config.extends ?? []].flat().map((parent) => joinPath(folderOf(file), String(parent)));
    return [
      ...toAliases(patterns, base),
      ...(baseUrl ? toAliases({ '*': '*' }, base) : []),
      ...parents.flatMap((parent) => aliasesOf(parent, visited)),
    ];
  }

  const byFolder = new Map<string, Alias[]>();
  for (const file of texts.keys()) {
    byFolder.set(folderOf(file), [...(byFolder.get(folderOf(file)) ?? []), ...aliasesOf(file, new Set())]);
  }
  return byFolder;
}

/** Reads a map such as `paths`, `imports` or `exports`, taking every target of every condition. */
export function toAliases(patterns: unknown, base: string): Alias[] {
  if (typeof patterns !== 'object' || patterns === null) return [];
  return Object.entries(patterns).map(([pattern, target]) => ({
    pattern,
    targets: stringsIn(target).map((path) => joinPath(base, path)),
  }));
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
