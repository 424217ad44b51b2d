import { languageOf } from '../locales/localeNames.ts';
import { MAX_TEXT_LENGTH } from '../strings/limits.ts';
import { isStorable, namespaceField, pathField } from '../strings/schema.ts';
import { FileProblem } from './FileProblem.ts';
import { matchLocales } from './matchLocales.ts';
import { readFile } from './readFile.ts';
import { splitName } from './splitName.ts';
import type { FileRecord, FileText, ImportFile, ImportTarget, ReadFile } from './types.ts';
import { MAX_IMPORT_TEXTS, type Obstacle } from './vocabulary.ts';

export interface ReadImport {
  /** The project's, or else a guess. Undefined if no file could be read. */
  sourceLocale: string | undefined;
  /** Every text has a locale, spelled as the project does. */
  files: ReadFile[];
}

/** Reads the files of one import, and settles what they can only tell together. */
export async function readFiles(given: readonly ImportFile[], target: ImportTarget): Promise<ReadImport> {
  const files: ReadFile[] = [];
  let count = 0;
  for (const file of given) {
    const read = count > MAX_IMPORT_TEXTS ? { name: file.name, records: [] } : await readFile(file, target);
    count += read.records.reduce(
      (sum, { texts }) => sum + (texts.filter((it) => !it.isReference).length || 1),
      0,
    );
    files.push(count > MAX_IMPORT_TEXTS ? withTooManyTexts(read) : read);
  }
  if (target.namespaces.length === 0) dropOnlyNamespace(files, given);

  const named = new Set<string>();
  for (const { records } of files)
    for (const { texts } of records) for (const { locale } of texts) if (locale) named.add(locale);
  const spellings = matchLocales([...named], target.locales);
  const sourceLocale = target.sourceLocale ?? guessSourceLocale(files, [...named]);
  const spell = (locale: string | undefined): string | undefined =>
    locale && (spellings.get(locale) ?? locale);
  const source = spell(sourceLocale);
  const spellNamespace = spellerOf(target.namespaces);

  for (const file of files) {
    for (const it of [file, ...(file.columns ?? [])]) it.locale = spell(it.locale);
    file.sourceLocale = spell(file.sourceLocale);
    for (const record of file.records) {
      record.namespace &&= spellNamespace(record.namespace);
      const flaw = flawOf(record);
      record.texts = record.texts.flatMap((text): FileText | [] => {
        const locale = spell(text.locale) ?? source;
        const obstacle = flaw ?? (canBeStored(text.text) ? text.obstacle : 'not_storable');
        if (!text.isReference) return { ...text, locale, obstacle };
        // CAT tools say en-US for any English. A source in another language is no text to import.
        const isSource = languageOf(locale ?? '') === languageOf(source ?? '');
        return isSource ? { ...text, locale: source, obstacle } : [];
      });
    }
  }
  return { sourceLocale: source, files };
}

/** A file's name may have its accents decomposed, where the project's namespace has not. */
function spellerOf(namespaces: readonly string[]): (namespace: string) => string {
  const known = new Set(namespaces);
  const byComposed = new Map(namespaces.map((it) => [it.normalize(), it]));
  return (namespace) =>
    known.has(namespace) ? namespace : (byComposed.get(namespace.normalize()) ?? namespace);
}

function withTooManyTexts(file: ReadFile): ReadFile {
  const { code, message, detail } = new FileProblem('too_many_texts');
  return { ...file, records: [], problem: { code, message, detail } };
}

/** As after a push, keys have no namespace where each locale is one file. */
function dropOnlyNamespace(files: readonly ReadFile[], given: readonly ImportFile[]): void {
  const isGuessed = (file: ReadFile, at: number): boolean =>
    given[at]?.namespace === undefined && file.namespace !== undefined && !file.format?.startsWith('XLIFF');
  const guessed = files.filter(isGuessed);
  if (guessed.length < files.length || new Set(guessed.map(({ namespace }) => namespace)).size > 1) return;
  for (const file of guessed) for (const it of [file, ...file.records]) it.namespace = '';
}

function guessSourceLocale(files: readonly ReadFile[], named: readonly string[]): string | undefined {
  const stated = files.find((file) => file.sourceLocale)?.sourceLocale;
  const english =
    named.find((locale) => locale === 'en') ?? named.find((locale) => languageOf(locale) === 'en');
  const hasUnnamedSource = files.some(({ records }) =>
    records.some(({ texts, impliedSource }) => impliedSource !== undefined || texts.some((it) => !it.locale)),
  );
  return stated ?? english ?? (hasUnnamedSource ? 'en' : named[0]);
}

function flawOf({ namespace = '', name, path }: FileRecord): Obstacle | undefined {
  if (name === '' && !path) return 'no_key';
  const isSound =
    namespaceField.safeParse(namespace).success && pathField.safeParse(path ?? splitName(name)).success;
  return isSound ? undefined : 'not_storable';
}

function canBeStored(text: string): boolean {
  return text.length <= MAX_TEXT_LENGTH && isStorable(text);
}
