import { AUTHORS, type PartRecord } from '@localens/engine/markdown';
import { ENGINE_IDS, type EngineId } from '@localens/engine/translate';
import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import * as z from 'zod';
import { CliError } from '../CliError.ts';

export const CACHE_NAME = '.localens-md-cache.json';
const VERSION = 1;

export interface Cache {
  /** By language and the sentence's key. */
  sentences: Map<string, [EngineId, string]>;
  /** By the translated file's path. */
  documents: Map<string, PartRecord[]>;
  /** The digest of each file that was copied into a language's folder. */
  assets: Map<string, string>;
  /** What people wrote for source text that has changed since. Nothing reads it. */
  displaced: Map<string, string>;
}

const recordSchema = z
  .tuple([
    z.string(),
    z.string(),
    z.string(),
    z.enum(AUTHORS),
    z.boolean(),
    z.string().regex(/^(?:[\w-]+:\d+:[\w-]*(?: |$))*$/),
  ])
  .transform(([kind, source, output, author, isProvisional, list]): PartRecord => {
    const sentences = (list.match(/\S+/g) ?? []).map((sentence) => {
      const [key = '', length, marks = ''] = sentence.split(':');
      return { key, length: Number(length), marks };
    });
    return { kind, source, output, author, isProvisional, sentences };
  });

const section = <T>(value: z.ZodType<T>) =>
  z.record(z.string(), value).transform((entries) => new Map(Object.entries(entries)));

const cacheSchema = z.object({
  version: z.literal(VERSION),
  sentences: section(z.tuple([z.enum(ENGINE_IDS), z.string()])),
  documents: section(z.array(recordSchema)),
  assets: section(z.string()),
  displaced: section(z.string()),
});

const CONFLICT = /^<{7}.*\r?\n([^]*?)(?:^\|{7}[^]*?)?^={7}\r?\n([^]*?)^>{7}.*\r?\n/gm;

export function emptyCache(): Cache {
  return { sentences: new Map(), documents: new Map(), assets: new Map(), displaced: new Map() };
}

/** Of a merge conflict, it takes both sides. */
export function parseCache(text: string, path: string): { cache: Cache; hadConflicts: boolean } {
  const hadConflicts = text.search(CONFLICT) !== -1;
  if (!hadConflicts) return { cache: parseVersion(text, path), hadConflicts };
  const ours = parseVersion(text.replaceAll(CONFLICT, '$1'), path);
  const theirs = parseVersion(text.replaceAll(CONFLICT, '$2'), path);
  for (const [key, entry] of theirs.sentences)
    if (!ours.sentences.has(key) || entry[0] !== 'pseudo') ours.sentences.set(key, entry);
  for (const [file, records] of theirs.documents)
    ours.documents.set(file, mergeRecords(ours.documents.get(file) ?? [], records));
  const assets = new Map([...ours.assets, ...theirs.assets]);
  return {
    cache: { ...ours, assets, displaced: new Map([...ours.displaced, ...theirs.displaced]) },
    hadConflicts,
  };
}

/** Each record that only they have goes after the one that it follows in theirs. */
function mergeRecords(ours: readonly PartRecord[], theirs: readonly PartRecord[]): PartRecord[] {
  const merged = [...ours];
  let next = 0;
  for (const record of theirs) {
    const at = merged.findIndex(
      (it, index) => index >= next && it.source === record.source && it.output === record.output,
    );
    if (at === -1) merged.splice(next++, 0, record);
    else next = at + 1;
  }
  return merged;
}

function parseVersion(text: string, path: string): Cache {
  const errors: ParseError[] = [];
  const json: unknown = parse(text, errors, { allowTrailingComma: true });
  if (z.object({ version: z.number().gt(VERSION) }).safeParse(json).success)
    throw new CliError('cache_too_new', `${path} was written by a newer Localens.`, 'Update @localens/cli.');
  // A merge of two last lines leaves one without its comma.
  const fault = errors.find(({ error }) => printParseErrorCode(error) !== 'CommaExpected');
  const { data, error } = cacheSchema.safeParse(json);
  if (data && !fault) return data;
  const place = fault
    ? `line ${text.slice(0, fault.offset).split('\n').length}`
    : error?.issues[0]?.path.join('.');
  throw new CliError(
    'cache_damaged',
    `${path} is damaged at ${place || 'its start'}, so no Markdown was translated.`,
    'Restore it from version control. If you delete it, the translated files are adopted as they are.',
  );
}

/** Sorted, with a line for each entry, so that git merges it like the documents. */
export function printCache({ sentences, documents, assets, displaced }: Cache): string {
  const sections = [
    `"version": ${VERSION}`,
    `"assets": ${printSection(assets)}`,
    `"displaced": ${printSection(displaced)}`,
    `"documents": ${printSection(documents, printRecords)}`,
    `"sentences": ${printSection(sentences)}`,
  ];
  return `{\n  ${sections.join(',\n  ')}\n}\n`;
}

function printSection<T>(
  entries: ReadonlyMap<string, T>,
  print: (value: T) => string = JSON.stringify,
): string {
  const sorted = [...entries].toSorted(([a], [b]) => (a < b ? -1 : 1));
  return `{${sorted.map(([key, value]) => `\n    ${JSON.stringify(key)}: ${print(value)}`).join(',')}\n  }`;
}

function printRecords(records: readonly PartRecord[]): string {
  const lines = records.map(({ kind, source, output, author, isProvisional, sentences }) => {
    const list = sentences.map(({ key, length, marks }) => `${key}:${length}:${marks}`).join(' ');
    return `\n      ${JSON.stringify([kind, source, output, author, isProvisional, list])}`;
  });
  return `[${lines.join(',')}\n    ]`;
}
