import { isMap, parseDocument } from 'yaml';
import type { Package } from '../../discovery/readPackages.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import { folderOf, nearest } from '../../sources/paths.ts';
import { readTexts } from '../../sources/readTexts.ts';
import { readL10nSettings } from './readL10nSettings.ts';

/** The generator is part of Flutter, so ARB files stand in for a dependency on the package that it writes. */
const GENERATED_PACKAGE = 'flutter_gen';

/** The Dart packages of a repository. */
export async function readPubspecs(
  source: FileSource,
  pubspecs: readonly string[],
  paths: readonly string[],
): Promise<Package[]> {
  const folders = new Map(pubspecs.map((path) => [folderOf(path), folderOf(path)]));
  const withMessages = new Set(
    paths.filter((path) => path.endsWith('.arb')).map((path) => nearest(folders, folderOf(path))),
  );
  const packages: Package[] = [];
  for (const [path, text] of await readTexts(source, pubspecs)) {
    const folder = folderOf(path);
    const pubspec = parseDocument(text);
    const [name, listed] = [pubspec.get('name'), pubspec.get('dependencies')];
    const names = (isMap(listed) ? listed.items : []).map(({ key }) => String(key));
    if (withMessages.has(folder)) names.push(GENERATED_PACKAGE);
    packages.push({
      folder,
      name: typeof name === 'string' ? name : undefined,
      dependencies: new Map(names.map((id) => [id, '*'])),
      shipped: new Set(names),
      imports: undefined,
      exports: undefined,
      main: undefined,
      localesFolder: withMessages.has(folder) ? (await readL10nSettings(source, folder)).folder : undefined,
    });
  }
  return packages;
}
