import type { Framework } from './Framework.ts';
import type { Library } from './Library.ts';

export const LIBRARY_IDS = [
  'next-intl',
  'i18next',
  'vue-i18n',
  'svelte-i18n',
  'paraglide',
  'react-intl',
  'lingui',
  'ngx-translate',
  'transloco',
  'flutter',
  'custom',
  'unknown',
] as const;
export type LibraryId = (typeof LIBRARY_IDS)[number];

/** It loads messages for other libraries too, so it tells only where there is none. */
const SDK = '@localens/sdk';

interface Registration {
  packages: string[];
  load(): Promise<Library>;
  loadFramework?(): Promise<Framework>;
}

const loadAngular = async (): Promise<Framework> =>
  (await import('./angular/angularFramework.ts')).angularFramework;

/** A project is judged as the first library of which it has a package. */
const LIBRARIES: Record<LibraryId, Registration> = {
  'next-intl': {
    packages: ['next-intl', 'use-intl', SDK, '@better-i18n/next', '@better-i18n/use-intl'],
    load: async () => (await import('./nextIntl/nextIntl.ts')).nextIntl,
  },
  i18next: {
    packages: ['i18next', 'react-i18next', 'next-i18next', 'remix-i18next'],
    load: async () => (await import('./i18next/i18next.ts')).i18next,
  },
  'vue-i18n': {
    packages: ['vue-i18n', '@nuxtjs/i18n', 'nuxt-i18n', 'petite-vue-i18n', '@intlify/unplugin-vue-i18n'],
    load: async () => (await import('./vueI18n/vueI18n.ts')).vueI18n,
    loadFramework: async () => (await import('./vueI18n/vueFramework.ts')).vueFramework,
  },
  'svelte-i18n': {
    packages: ['svelte-i18n'],
    load: async () => (await import('./svelteI18n/svelteI18n.ts')).svelteI18n,
  },
  paraglide: {
    packages: [
      '@inlang/paraglide-js',
      '@inlang/paraglide-sveltekit',
      '@inlang/paraglide-next',
      '@inlang/paraglide-astro',
      '@inlang/paraglide-vite',
    ],
    load: async () => (await import('./paraglide/paraglide.ts')).paraglide,
  },
  'react-intl': {
    packages: [
      'react-intl',
      '@formatjs/intl',
      'vue-intl',
      'gatsby-plugin-intl',
      'gatsby-plugin-react-intl',
      '@umijs/max',
      '@edx/frontend-platform',
    ],
    load: async () => (await import('./formatjs/formatjs.ts')).formatjs,
  },
  lingui: {
    packages: [
      '@lingui/core',
      '@lingui/react',
      '@lingui/macro',
      '@lingui/core/macro',
      '@lingui/react/macro',
      '@lingui/cli',
    ],
    load: async () => (await import('./lingui/lingui.ts')).lingui,
  },
  'ngx-translate': {
    packages: ['@ngx-translate/core'],
    load: async () => (await import('./angular/ngxTranslate.ts')).ngxTranslate,
    loadFramework: loadAngular,
  },
  transloco: {
    packages: ['@jsverse/transloco', '@ngneat/transloco'],
    load: async () => (await import('./angular/transloco.ts')).transloco,
    loadFramework: loadAngular,
  },
  flutter: {
    packages: ['flutter_gen'],
    load: async () => (await import('./flutter/genL10n.ts')).genL10n,
  },
  custom: {
    packages: [],
    load: async () => (await import('./custom/custom.ts')).custom,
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
  const has = (name: string): boolean => name !== SDK && packages.has(name);
  return LIBRARY_IDS.find((id) => packagesOf(id).some(has)) ?? (packages.has(SDK) ? 'next-intl' : undefined);
}

export function loadLibrary(id: LibraryId): Promise<Library> {
  return LIBRARIES[id].load();
}

export async function loadFramework(
  id: LibraryId | undefined,
  packages: { has(name: string): boolean },
): Promise<Framework> {
  if (id) return LIBRARIES[id].loadFramework?.() ?? {};
  return packages.has('@angular/core') ? loadAngular() : {};
}
