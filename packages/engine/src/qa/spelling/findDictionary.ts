import { readdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { normalizeLocale } from '../../locales/localeNames.ts';
import { describeLanguage } from '../languages/describeLanguage.ts';

const SYSTEM_FOLDERS = [
  '/usr/share/hunspell',
  '/usr/local/share/hunspell',
  '/usr/share/myspell',
  '/Library/Spelling',
];

/** The path of a locale's `.aff` and `.dic` files, without the extension. */
export async function findDictionary(
  locale: string,
  folders: readonly string[],
): Promise<string | undefined> {
  const names = namesOf(locale);
  const system = [
    ...(process.env.DICPATH?.split(delimiter) ?? []),
    ...SYSTEM_FOLDERS,
    join(homedir(), 'Library/Spelling'),
  ];
  const [own, shared] = await Promise.all([listAll(folders), listAll(system.filter(Boolean))]);
  for (const name of names) {
    const found = own.get(name) ?? (await findPackage(name, folders)) ?? shared.get(name);
    if (found) return found;
  }
  return undefined;
}

/** Best first: `de-at`, `de`, and `de-de` for where most of its speakers live. */
function namesOf(locale: string): string[] {
  const { code, regional } = describeLanguage(locale);
  if (!/^[a-z]{2,3}$/.test(code)) return [];
  const usual = `${code}-${new Intl.Locale(code).maximize().region?.toLowerCase()}`;
  return [...new Set([normalizeLocale(locale), regional, code, usual])].filter((name) =>
    /^[a-z\d-]+$/.test(name),
  );
}

/** By locale. Where several folders have one, the first counts. */
async function listAll(folders: readonly string[]): Promise<Map<string, string>> {
  const listings = await Promise.all(folders.map(list));
  return new Map(listings.toReversed().flat());
}

async function list(folder: string): Promise<[string, string][]> {
  const files = await readdir(folder).catch((): string[] => []);
  return files
    .filter((file) => file.endsWith('.dic') && files.includes(`${file.slice(0, -4)}.aff`))
    .map((file) => [normalizeLocale(file.slice(0, -4)), join(folder, file.slice(0, -4))]);
}

/** The package's files are read, and its code is never run. */
async function findPackage(name: string, folders: readonly string[]): Promise<string | undefined> {
  const id = `dictionary-${name}`;
  const starts = [...folders.map((folder) => resolve(folder, 'index.js')), import.meta.url];
  const roots = new Set(starts.flatMap((start) => createRequire(start).resolve.paths(id) ?? []));
  return (await listAll([...roots].map((root) => join(root, id)))).get('index');
}
