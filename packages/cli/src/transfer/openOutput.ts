import { resolve } from 'node:path';
import { type Config, type FileSource, withFiles } from '@localens/engine';
import type { StoredKey } from '@localens/engine/strings';
import { CliError } from '../CliError.ts';
import { pathWithin } from '../pathWithin.ts';
import { isPlainPath } from './isPlainPath.ts';

interface Output {
  root: string;
  /** A folder, or a pattern with `{locale}`. */
  output: string;
  sourceLocale: string;
  keys: readonly StoredKey[];
}

/** Makes a folder look as if it had the source locale's files already, empty, so that a pull takes its usual path. */
export async function openOutput(
  source: FileSource,
  { root, output, sourceLocale, keys }: Output,
): Promise<{ source: FileSource; settings: Config; blanks: string[] }> {
  const place = pathWithin(root, resolve(root, output));
  if (place === undefined) {
    throw new CliError(
      'outside_project',
      `${output} is outside the project's folder.`,
      'Give --output a folder inside it, or choose another with --dir.',
    );
  }
  const namespaces = new Set(
    keys.flatMap(({ namespace, isDeleted }) => (isDeleted || !isPlainPath(namespace) ? [] : namespace)),
  );
  const layout = namespaces.size > 0 ? '{locale}/{namespace}.json' : '{locale}.json';
  const pattern = place.includes('{locale}') ? place : [place, layout].filter(Boolean).join('/');
  const pathOf = (namespace: string): string =>
    pattern.replaceAll('{locale}', () => sourceLocale).replaceAll('{namespace}', () => namespace);
  const paths = pattern.includes('{namespace}') ? [...namespaces].map(pathOf) : [pathOf('')];

  const contents = await source.read(paths);
  const blanks = paths.filter((_, index) => !contents[index]);
  const blank = /\.(?:json[c5]?|arb)$/.test(pattern) ? '{}\n' : '';
  return {
    source: withFiles(source, new Map(blanks.map((path) => [path, blank]))),
    settings: { localesPath: pattern, sourceLanguage: sourceLocale },
    blanks,
  };
}
