import { parseLeniently } from '../formats/json/parseLeniently.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { folderOf, nameOf } from '../sources/paths.ts';
import { readTexts } from '../sources/readTexts.ts';

export interface Package {
  folder: string;
  name: string | undefined;
  /** The version range of each dependency, of any kind. */
  dependencies: ReadonlyMap<string, string>;
  /** The names of those that are more than development dependencies. */
  shipped: ReadonlySet<string>;
  imports: unknown;
  exports: unknown;
  main: unknown;
  /** Where its own settings say that its locale files are. */
  localesFolder?: string | undefined;
}

/** By folder. */
export async function readPackages(
  source: FileSource,
  paths: readonly string[],
): Promise<Map<string, Package>> {
  const packages = new Map<string, Package>();
  const files = paths.filter((path) => nameOf(path) === 'package.json');
  for (const [file, text] of await readTexts(source, files)) {
    const manifest = parseLeniently(text);
    const { name, imports, exports, main } = manifest;
    const ranges = [manifest.devDependencies, manifest.peerDependencies, manifest.dependencies].flatMap(
      (group) => Object.entries(group ?? {}).map(([id, range]) => [id, String(range)] as const),
    );
    // A manifest such as {"type": "module"} only configures its folder.
    const isMarker =
      typeof name !== 'string' || ('sideEffects' in manifest && !manifest.version && !main && !exports);
    if (isMarker && ranges.length === 0 && folderOf(file) !== '') continue;
    const folder = folderOf(file);
    const dependencies = new Map(ranges);
    const shipped = new Set(
      [manifest.dependencies, manifest.peerDependencies].flatMap((group) => Object.keys(group ?? {})),
    );
    packages.set(folder, {
      folder,
      name: typeof name === 'string' ? name : undefined,
      dependencies,
      shipped,
      imports,
      exports,
      main,
    });
  }
  const pubspecs = paths.filter((path) => path.endsWith('pubspec.yaml'));
  if (pubspecs.length > 0) {
    const { readPubspecs } = await import('../libraries/flutter/readPubspecs.ts');
    for (const dart of await readPubspecs(source, pubspecs, paths)) {
      if (dart.localesFolder !== undefined || !packages.has(dart.folder)) packages.set(dart.folder, dart);
    }
  }
  return packages;
}
