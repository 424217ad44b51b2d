import type { Library } from './Library.ts';

export const LIBRARY_IDS = ['next-intl', 'i18next', 'unknown'] as const;
export type LibraryId = (typeof LIBRARY_IDS)[number];

/** A project is judged as the first library of which it has a package. */
const LIBRARIES: Record<LibraryId, { packages: string[]; load(): Promise<Library> }> = {
  'next-intl': {
    packages: ['next-intl', 'use-intl', '@better-i18n/next', '@better-i18n/use-intl'],
    load: async () => (await import('./nextIntl/nextIntl.ts')).nextIntl,
  },
  i18next: {
    packages: ['i18next', 'react-i18next', 'next-i18next', 'remix-i18next'],
    load: async () => (await import('./i18next/i18next.ts')).i18next,
  },
  unknown: {
    packages: [],
    load: async () => (await import('./unknownLibrary.ts')).unknownLibrary,
  },
};

export function packagesOf(id: LibraryId): readonly string[] {
  return LIBRARIES[id].packages;
}

export function libraryOf(packages: { has(name: string): boolean }): LibraryId | undefined {
  return LIBRARY_IDS.find((id) => packagesOf(id).some((name) => packages.has(name)));
}

export function loadLibrary(id: LibraryId): Promise<Library> {
  return LIBRARIES[id].load();
}
