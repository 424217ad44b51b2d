import type { Dialect } from './types.ts';

/** For a project whose library is not known. */
export const DEFAULT_DIALECT: Dialect = {
  library: 'unknown',
  syntax: { id: 'icu', tags: false },
  showsEmptyMessages: false,
  tagsAreArguments: false,
  globalValues: { names: [], isOpen: false },
};
