import type { LoadedFile } from '../catalog/loadLocaleFiles.ts';
import type { KeyPath } from '../formats/Format.ts';
import { type Part, partsOf } from '../formats/partsOf.ts';
import type { Finding } from '../report/types.ts';
import type { Location } from '../rules/Rule.ts';
import { findLineStarts, positionAt } from '../text/positions.ts';

export type Place = Pick<Finding, 'file' | 'line' | 'column'>;

function whereWritten(at: Location): Location {
  return ('path' in at && at.file.borrowed?.get(at.path.join('.'))) || at;
}

/** Reads each locale file once, for all the keys that are wanted in it. */
export function createLocator(locations: readonly Location[]): (at: Location) => Place {
  const wanted = new Map<LoadedFile, KeyPath[]>();
  for (const at of locations.map(whereWritten)) {
    if ('module' in at || ('path' in at && at.file.positionOf)) continue;
    const paths = wanted.get(at.file) ?? [];
    wanted.set(at.file, paths);
    if ('path' in at) paths.push(at.path);
  }

  const parts = new Map<LoadedFile, (Part & { lineStarts: number[] })[]>();
  const offsets = new Map<KeyPath, number | undefined>();
  for (const [file, paths] of wanted) {
    const text = file.readText();
    parts.set(
      file,
      partsOf(file, text).map((part) => ({ ...part, lineStarts: findLineStarts(part.text) })),
    );
    const found = paths.length > 0 ? file.format.locate(text, paths, file) : [];
    for (const [index, path] of paths.entries()) offsets.set(path, found[index]);
  }

  return (location) => {
    const at = whereWritten(location);
    if ('module' in at) return { file: at.module.path, ...positionAt(at.module.lineStarts, at.offset) };
    if ('path' in at && at.file.positionOf) return { file: at.file.path, ...at.file.positionOf(at.path) };
    const offset = 'path' in at ? (offsets.get(at.path) ?? 0) : at.offset;
    const {
      path = at.file.path,
      lineStarts = [0],
      start = 0,
    } = parts.get(at.file)?.findLast((part) => part.start <= offset) ?? {};
    return { file: path, ...positionAt(lineStarts, offset - start) };
  };
}
