import type { Config } from '../../../config/configSchema.ts';
import type { Progress } from '../../../doctor/openApp.ts';
import { surveyRepository } from '../../../doctor/surveyRepository.ts';
import { tieApps, type TiedApp } from '../../../doctor/tieApps.ts';
import type { FileSource } from '../../../sources/FileSource.ts';
import { joinPath } from '../../../sources/paths.ts';
import { withFiles } from '../../../sources/withFiles.ts';
import type { RemoteKey } from './KeyComparison.ts';
import { valueOf } from './valueOf.ts';

const FOLDER = 'localens-remote';

interface Options {
  config: Config;
  sourceLocale: string;
  keys: readonly RemoteKey[];
  onProgress?: (progress: Progress) => void;
}

/** Opens an app that loads its messages from a CDN, as if the server's keys were its locale files. */
export async function openWithRemoteKeys(
  source: FileSource,
  { config, sourceLocale, keys, onProgress }: Options,
): Promise<TiedApp[]> {
  const namespaces = [...new Set(keys.map(({ namespace }) => namespace))].filter(Boolean);
  const pattern = `${FOLDER}/${namespaces.length > 0 ? '{locale}/{namespace}' : '{locale}'}.json`;
  const files = (namespaces.length > 0 ? namespaces : ['']).map((namespace): [string, string] => [
    `${joinPath(FOLDER, sourceLocale, namespace)}.json`,
    JSON.stringify(treeOf(keys.filter((key) => key.namespace === namespace))),
  ]);
  const padded = withFiles(source, new Map(files));
  const repository = await surveyRepository(padded, {
    ...config,
    localesPath: pattern,
    sourceLanguage: undefined,
    targetLanguages: undefined,
  });
  const app = { ...repository.apps[0], relationTo: () => 'own' as const };
  return tieApps(padded, { ...repository, apps: [app] }, { scan: 'all', onProgress });
}

type Tree = Record<string, unknown>;

function treeOf(keys: readonly RemoteKey[]): Tree {
  const root: Tree = Object.create(null);
  for (const key of keys) {
    let node = root;
    const rest = [...key.path];
    // Below a name that is a key itself, the rest of the path stays flat.
    while (rest.length > 1) {
      const child = (node[rest[0] ?? ''] ??= Object.create(null));
      if (Object.getPrototypeOf(child) !== null) break;
      node = child;
      rest.shift();
    }
    node[rest.join('.')] ??= valueOf(key);
  }
  return root;
}
