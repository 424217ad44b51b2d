import { resolve } from 'node:path';
import { type Config, type FileSource, withFiles } from '@localens/engine';
import type { StoredKey, TextChange } from '@localens/engine/strings';
import { planFirstFiles, type WritePlan } from '@localens/engine/strings/write';
import { CliError } from '../CliError.ts';
import { pathWithin } from '../pathWithin.ts';

interface Output {
  root: string;
  /** A folder, or a pattern with `{locale}`. */
  output: string;
  sourceCode: string;
  keys: readonly StoredKey[];
}

export interface OpenedOutput {
  source: FileSource;
  settings: Config;
  /** The source locale's files that `source` shows, and the disk lacks. */
  firstFiles: WritePlan['files'];
}

/** Makes a folder look as if it had the source locale's files already, so that a pull takes its usual path. */
export async function openOutput(
  disk: FileSource,
  { root, output, sourceCode, keys }: Output,
): Promise<OpenedOutput> {
  const place = pathWithin(root, resolve(root, output));
  if (place === undefined) {
    throw new CliError(
      'outside_project',
      `${output} is outside the project's folder.`,
      'Give --output a folder inside it, or choose another with --dir.',
    );
  }
  const texts = keys.flatMap(({ namespace, path, isJson, isDeleted, texts: own }): TextChange | [] => {
    const text = own[sourceCode]?.text ?? null;
    return isDeleted || text === null ? [] : { namespace, path, isJson, locale: sourceCode, text };
  });
  const layout = texts.some(({ namespace }) => namespace) ? '{locale}/{namespace}.json' : '{locale}.json';
  const pattern = place.includes('{locale}') ? place : [place, layout].filter(Boolean).join('/');

  const { files, refused } = await planFirstFiles(pattern, texts);
  if (files.length === 0) {
    const cause = refused[0]?.reason ?? 'the project has no keys';
    throw new CliError('nothing_to_write', `No file can be written at ${pattern}: ${cause}.`);
  }
  const existing = await disk.read(files.map(({ path }) => path));
  const firstFiles = files.filter((_, index) => !existing[index]);
  // A folder such as `out` or `dist` is one that a search for locale files passes over.
  const folder = pattern.slice(0, pattern.indexOf('{')).replace(/\/?[^/]*$/, '');
  const listed = new Set([...(await disk.list()), ...((folder && (await disk.listIgnored?.(folder))) || [])]);
  return {
    source: withFiles(
      { ...disk, list: async () => [...listed] },
      new Map(firstFiles.map(({ path, bytes }) => [path, new TextDecoder().decode(bytes)])),
    ),
    settings: { localesPath: pattern, sourceLanguage: sourceCode },
    firstFiles,
  };
}
