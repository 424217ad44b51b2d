import { normalizeLocale } from '@localens/engine/strings';
import type { ReleaseFiles } from '#db/schema/index.ts';

export const MANIFEST_PATH = 'manifest.json';

/** Below the limits of file systems and of S3, with room for endings and the prefix. */
const MAX_SEGMENT_BYTES = 240;
const MAX_PATH_BYTES = 600;

/** Paths below the project's folder, each with the hash of its content. */
export interface Layout {
  immutable: Map<string, string>;
  mutable: Map<string, string>;
  /** For the manifest. Empty if one of them has no file. */
  namespaces: string[];
}

export const isImmutablePath = (path: string): boolean => path.startsWith('_/');

/** Whether a path means the same in a URL, in a folder and in a bucket, and stays below where it starts. */
export function isSafePath(path: string): boolean {
  const segments = path.split('/');
  return (
    path.endsWith('.json') &&
    !/[\\\p{Cc}\p{Cs}]/u.test(path) &&
    Buffer.byteLength(path) <= MAX_PATH_BYTES &&
    segments.every((it) => /^[^.]/.test(it) && Buffer.byteLength(it) <= MAX_SEGMENT_BYTES) &&
    // A folder must not take the name of a file.
    segments.slice(0, -1).every((it) => !/\.json(\.gz|\.br)?$/i.test(it))
  );
}

/** The CDN's addresses as static files. A namespace that no file can be named after is only in the whole locale. */
export function layOutFiles(files: ReleaseFiles): Layout {
  const immutable = new Map<string, string>();
  const mutable = new Map<string, string>();
  let isSplitWhole = true;
  function add(path: string, hash: string): boolean {
    const fits = isSafePath(path) && !isImmutablePath(path) && path.toLowerCase() !== MANIFEST_PATH;
    if (fits) mutable.set(path, hash);
    return fits;
  }

  for (const [code, { hash, namespaces }] of Object.entries(files.languages)) {
    immutable.set(`_/${hash}.json`, hash);
    for (const locale of new Set([code, normalizeLocale(code)])) {
      for (const [name, part] of namespaces) if (!add(`${locale}/${name}.json`, part)) isSplitWhole = false;
      for (const stem of [`${locale}/translations`, `translations/${locale}`, locale])
        add(`${stem}.json`, hash);
    }
  }
  return { immutable, mutable, namespaces: isSplitWhole ? files.namespaces : [] };
}
