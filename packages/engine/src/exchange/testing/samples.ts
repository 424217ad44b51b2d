import * as fc from 'fast-check';
import { identityOf } from '../../strings/keyNames.ts';
import { readFiles } from '../readFiles.ts';
import type { ExportSet, ImportFile, ImportTarget } from '../types.ts';

const SHOP: ImportTarget = {
  sourceLocale: 'en',
  locales: ['en', 'de'],
  namespaces: [''],
  library: 'next-intl',
};
export const NEW_PROJECT: ImportTarget = {
  sourceLocale: undefined,
  locales: [],
  namespaces: [],
  library: undefined,
};

export function fileOf(name: string, content: string | Uint8Array, settings = {}): ImportFile {
  return { name, bytes: typeof content === 'string' ? Buffer.from(content) : content, ...settings };
}

export async function read(name: string, content: string | Uint8Array, target = {}, settings = {}) {
  const { files } = await readFiles([fileOf(name, content, settings)], { ...SHOP, ...target });
  return files[0]!;
}

/** By key and locale. A text with an obstacle is given as that, in brackets. */
export async function textsIn(...given: Parameters<typeof read>) {
  const { records, problem } = await read(...given);
  if (problem) throw new Error(problem.message);
  return Object.fromEntries(
    records.map(({ name, texts }) => [
      name,
      Object.fromEntries(
        texts.map(({ locale, text, obstacle }) => [locale, obstacle ? `[${obstacle}]` : text]),
      ),
    ]),
  );
}

const AWKWARD = [
  ...'\'"=+-@＝,;|.\\<>&[]{}#:% \t\r\n\u0004\u001B\u00A0\u2028\uFFFFaä😀',
  '\r\n',
  '\n  ',
  ']]>',
  '__proto__',
];
export const awkwardText = fc.string({ unit: fc.constantFrom(...AWKWARD), minLength: 1, maxLength: 6 });

export const awkwardKeys = fc.uniqueArray(
  fc.record({
    namespace: fc.constantFrom('', 'shop', '=a/b'),
    path: fc.array(fc.oneof(awkwardText, fc.constantFrom('a', 'b', 'a.b')), { minLength: 1, maxLength: 3 }),
    source: awkwardText,
    text: awkwardText,
    description: awkwardText,
  }),
  { minLength: 1, maxLength: 6, selector: identityOf },
);

interface SampleKey {
  namespace?: string;
  path: string[];
  source: string;
  text: string | null;
  description?: string;
  maxLength?: number;
  isJson?: boolean;
  state?: 'draft' | 'reviewed' | 'approved';
  outdatedFrom?: string;
}

export function setOf(keys: readonly SampleKey[], locale = 'de'): ExportSet {
  const records = keys.map(
    ({ description, maxLength, text, state = 'draft', outdatedFrom = null, ...key }) => ({
      namespace: '',
      isJson: false,
      ...key,
      context: { description, maxLength },
      texts: new Map([
        [locale, { text, state: text === null ? ('untranslated' as const) : state, outdatedFrom }],
      ]),
    }),
  );
  return { name: 'web', sourceLocale: 'en', locales: [locale], records, listsUntranslated: false };
}
