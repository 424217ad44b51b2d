import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { type Entry, type ParsedFile, pathOf } from '../../formats/Format.ts';
import { isModule, loadFormat } from '../../formats/registry.ts';
import { extensionOf } from '../../sources/paths.ts';
import { obstacleInValue } from '../../strings/read/obstacles.ts';
import { findLineStarts, positionAt } from '../../text/positions.ts';
import { namespaceOfFile, parseFileName } from '../fileNames.ts';
import { FileProblem } from '../FileProblem.ts';
import { localeOfCode } from '../localeOfLabel.ts';
import { refuseOversized } from '../refuseOversized.ts';
import type { FileRecord, FileText, ImportFile, ImportTarget, Reading } from '../types.ts';
import { MAX_IMPORT_TEXTS } from '../vocabulary.ts';
import { readAsLibrary } from './readAsLibrary.ts';

/** As ARB, PO and Rails' YAML name their language. */
const DECLARED_LOCALE = /"@@locale"\s*:\s*"([\w@-]+)"|^"Language: *([\w@-]+)/m;
const ROOT_KEY = /^["']?([\w-]+)["']?: *$/m;

/** Reads one of the formats that apps keep their messages in. */
export async function readCatalog(
  text: string,
  file: ImportFile,
  target: ImportTarget,
  reading: Reading,
): Promise<FileRecord[]> {
  const isTemplate = extensionOf(file.name) === '.pot';
  // Comments do no harm here, whatever the app's loader makes of them.
  const path = `file${extensionOf(file.name)
    .replace('.pot', '.po')
    .replace(/^\.json$/, '.jsonc')}`;
  const format = await loadFormat(path);
  if (!format) throw new FileProblem('unknown_format');
  reading.format = extensionOf(file.name).slice(1).toUpperCase().replace('YML', 'YAML');

  refuseOversized(text, 'catalog');

  const named = parseFileName(file.name, target.locales);
  const declared = localeOfCode(declaredLocaleIn(text, path) ?? '', target.locales);
  const guess = declared ?? named.locale ?? (isTemplate ? (target.sourceLocale ?? 'en') : undefined);
  const locale = (reading.locale = file.locale ?? guess);
  const namespace = (reading.namespace = file.namespace ?? namespaceOfFile(named, target.namespaces));

  const script = path.endsWith('.json5') ? `export default ${text}` : isModule(path) && text;
  if (script && (await target.mayParse?.(path, script)) === false) throw new FileProblem('too_deep');

  const origin = { path, locale: guess ?? locale ?? '' };
  const lineStarts = findLineStarts(text);
  const loaded: LoadedFile = {
    ...origin,
    namespace: '',
    encoding: 'UTF-8',
    readText: () => text,
    format,
    parsed: format.parse(text, origin),
  };
  const { parsed, format: locator } = readAsLibrary({ ...loaded, locale: locale ?? '' }, target.library);
  refuseBroken(parsed, lineStarts);
  if (!locale) throw new FileProblem('no_language');

  const offsets = locator.locate(text, parsed.entries.map(pathOf), origin);
  return parsed.entries.map((entry, at) => ({
    namespace,
    name: pathOf(entry).join('.'),
    path: pathOf(entry),
    alias: entry.alias,
    texts: textsOf(entry, locale, path),
    impliedSource: entry.source,
    description: entry.comment,
    line: positionAt(lineStarts, offsets[at] ?? 0).line,
  }));
}

function declaredLocaleIn(text: string, path: string): string | undefined {
  if (/\.ya?ml$/.test(path))
    return text.match(/^[^\s#%-]/gm)?.length === 1 ? ROOT_KEY.exec(text)?.[1] : undefined;
  return isModule(path) ? undefined : DECLARED_LOCALE.exec(text)?.slice(1).find(Boolean);
}

function refuseBroken({ error, entries }: ParsedFile, lineStarts: readonly number[]): void {
  if (error)
    throw new FileProblem('syntax', {
      line: positionAt(lineStarts, error.offset).line,
      detail: error.message,
    });
  if (entries.length > MAX_IMPORT_TEXTS) throw new FileProblem('too_many_texts');
}

function textsOf({ value, gettext }: Entry, locale: string, file: string): FileText[] {
  if (value === null || value === undefined) return [];
  const isJson = typeof value !== 'string';
  const text = isJson ? JSON.stringify(value) : value;
  if (gettext?.flags.includes('fuzzy') && text !== '') return [{ locale, text, obstacle: 'fuzzy' }];
  return [
    { locale, text, isJson, obstacle: obstacleInValue(value, { isJson, file }) ? 'computed' : undefined },
  ];
}
