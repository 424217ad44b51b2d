import { ANY_NAMES } from '../linking/members.ts';
import { loadSyntax } from '../syntaxes/loadSyntax.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';
import type { Library, LibraryContext } from './Library.ts';

/** Without a known library the locale files are still compared, but no code is tied to keys. */
export const unknownLibrary: Library = async ({ files }) => ({
  defaultLocales: [],
  syntax: await guessSyntax(files),
  findsFlatKeys: true,
  showsEmptyMessages: false,
  tagsAreArguments: false,
  globalValues: ANY_NAMES,
  parentsOf: () => [],
  addressesOf: ({ path }) => [path],
  usesAt: () => undefined,
  unscopedUsesAt: () => [],
  addressesOfName: (name) => [name],
  reachOf: () => [],
});

async function guessSyntax(files: LibraryContext['files']): Promise<Syntax> {
  const appears = (pattern: RegExp): boolean => files.some((file) => pattern.test(file.readText()));
  if (appears(/\{\w+, *(?:plural|select),/)) return loadSyntax({ id: 'icu', tags: false });
  return loadSyntax({ id: 'i18next', ...(!appears(/\{\{ ?\w+ ?\}\}/) && { prefix: '{', suffix: '}' }) });
}
