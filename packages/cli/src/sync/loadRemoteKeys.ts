import type { RemoteKey } from '@localens/engine/strings/read';
import type { Patience } from '../api/Patience.ts';
import { listLanguages, listStrings } from '../api/strings.ts';
import type { Remote } from '../connection/connectRemote.ts';

export interface RemoteKeys {
  /** Unknown until a project has a language. */
  sourceLocale: string | undefined;
  keys: RemoteKey[];
}

/** The server's keys that have a source text of their own. */
export async function loadRemoteKeys(remote: Remote, patience?: Patience): Promise<RemoteKeys> {
  const sourceLocale = (await listLanguages(remote, patience)).find(({ isSource }) => isSource)?.code;
  if (!sourceLocale) return { sourceLocale, keys: [] };
  const stored = await listStrings(remote, { locales: [sourceLocale] }, patience);
  const keys = stored.flatMap(({ namespace, path, isJson, isDeleted, sourcePath, texts }) => {
    const text = texts[sourceLocale]?.text;
    return isDeleted || sourcePath || typeof text !== 'string' ? [] : { namespace, path, isJson, text };
  });
  return { sourceLocale, keys };
}
