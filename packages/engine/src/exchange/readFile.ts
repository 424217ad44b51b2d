import { hasFormat } from '../formats/registry.ts';
import { extensionOf } from '../sources/paths.ts';
import { readCatalog } from './catalogs/readCatalog.ts';
import { composeAccents } from './composeAccents.ts';
import { readCsv } from './csv/readCsv.ts';
import { decodeAs, decodeFile, decodeLoosely } from './decodeFile.ts';
import { FileProblem } from './FileProblem.ts';
import { guessCodePage } from './guessCodePage.ts';
import type { FileRecord, ImportFile, ImportTarget, ReadFile, Reading } from './types.ts';
import { readXliff } from './xliff/readXliff.ts';

const TABLES = new Set(['.csv', '.tsv', '.tab', '.txt', '']);

/** A file that cannot be read comes back with its problem, and without records. */
export async function readFile(file: ImportFile, target: ImportTarget): Promise<ReadFile> {
  const reading: Reading = {};
  try {
    const text = decodeFile(file.name, file.bytes) ?? (await decodeCodePage(file, target, reading));
    const records = await readText(text, file, target, reading);
    // An app has empty files for languages that nobody has begun.
    if (records.length === 0 && /^(?:CSV|XLIFF)/.test(reading.format ?? ''))
      throw new FileProblem('no_texts');
    return { ...reading, name: file.name, records };
  } catch (error) {
    if (!(error instanceof FileProblem)) throw error;
    const { code, message, line, detail } = error;
    return { ...reading, name: file.name, records: [], problem: { code, message, line, detail } };
  }
}

async function decodeCodePage(file: ImportFile, target: ImportTarget, reading: Reading): Promise<string> {
  reading.encoding = file.encoding ?? guessCodePage(file.bytes, await localesIn(file, target));
  return decodeAs(reading.encoding, file.bytes);
}

/** Codes and English names are ASCII, so any code page tells them. */
async function localesIn(file: ImportFile, target: ImportTarget): Promise<string[]> {
  const draft: Reading = {};
  try {
    await readText(decodeLoosely('windows-1252', file.bytes), file, target, draft);
  } catch (error) {
    if (!(error instanceof FileProblem)) throw error;
  }
  return [draft, ...(draft.columns ?? [])].flatMap(({ locale }) => locale ?? []);
}

async function readText(
  text: string,
  file: ImportFile,
  target: ImportTarget,
  reading: Reading,
): Promise<FileRecord[]> {
  const start = text.trimStart().slice(0, 1000);
  const extension = extensionOf(file.name);
  if (start === '') throw new FileProblem('empty');
  if (/^<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?xliff)/.test(start) || /xliff$|^\.xlf$/.test(extension))
    return composeAccents(readXliff(text, file, target, reading), text);
  // An app's file keeps its bytes, as in a push: the app looks its keys up by them.
  if (hasFormat(file.name.toLowerCase()) || extension === '.pot')
    return readCatalog(text, file, target, reading);
  if (TABLES.has(extension)) return composeAccents(readCsv(text, file, target, reading), text);
  throw new FileProblem('unknown_format');
}
