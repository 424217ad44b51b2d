import type { FileSource } from '../sources/FileSource.ts';
import { folderOf, joinPath, nameOf } from '../sources/paths.ts';
import type { Config } from './configSchema.ts';
import { loadConfig, OWN_FILES } from './loadConfig.ts';

/** As in `.gitignore`, a pattern without an inner slash matches at any depth. */
function rebase(pattern: string, folder: string): string {
  const [, negation = '', rest = ''] = /^(!?)(.*)$/s.exec(pattern) ?? [];
  const isAnchored = rest.slice(0, -1).includes('/');
  return `${negation}${folder}/${isAnchored ? rest.replace(/^\.?\//, '') : `**/${rest}`}`;
}

/** The configs of a workspace's packages, by folder, with their paths made relative to the workspace. */
export async function loadPackageConfigs(
  source: FileSource,
  paths: readonly string[],
  isPackage: (folder: string) => boolean,
): Promise<Map<string, Config>> {
  const configs = new Map<string, Config>();
  for (const folder of new Set(paths.filter((path) => OWN_FILES.includes(nameOf(path))).map(folderOf))) {
    if (folder === '' || !isPackage(folder)) continue;
    const { config } = await loadConfig(source, folder);
    // A package must not choose where the workspace's key is sent.
    delete config.apiUrl;
    if (config.localesPath) config.localesPath = joinPath(folder, config.localesPath.replaceAll('\\', '/'));
    config.markdownPath &&= joinPath(folder, config.markdownPath.replaceAll('\\', '/'));
    if (config.glossary?.file) config.glossary.file = joinPath(folder, config.glossary.file);
    config.include &&= config.include.map((pattern) => rebase(pattern, folder));
    config.exclude &&= config.exclude.map((pattern) => rebase(pattern, folder));
    configs.set(folder, config);
  }
  return configs;
}
