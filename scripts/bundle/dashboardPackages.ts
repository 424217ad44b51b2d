import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = '{app,components,i18n}/**/*.{ts,tsx,css}';
const IMPORT = /(?:from |import[ (])'((?:@[\w-]+\/)?\w[\w.-]*)['/]/g;

interface Manifest {
  dependencies?: Record<string, string>;
}

const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The folders, by name, of all packages whose code Next.js may have bundled. It keeps no list itself. */
export function dashboardPackages(root: string): Map<string, string> {
  const { dependencies: installedBeside = {} } = readManifest(root);
  const folders = new Map<string, string>();
  const add = (name: string, importer: string): void => {
    if (folders.has(name) || name in installedBeside || name.startsWith('@localens/')) return;
    const folder = [importer, root].map((start) => join(start, 'node_modules', name)).find(existsSync);
    if (!folder) return;
    folders.set(name, folder);
    for (const inner of Object.keys(readManifest(folder).dependencies ?? {})) add(inner, folder);
  };
  const isTest = (path: string): boolean => /\.test\.|testing/.test(path);
  for (const file of globSync(SOURCES, { cwd: root }).filter((path) => !isTest(path)))
    for (const [, name = ''] of readFileSync(join(root, file), 'utf8').matchAll(IMPORT)) add(name, root);
  return folders;
}
