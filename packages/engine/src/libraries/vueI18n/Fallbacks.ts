import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { broaderLocales } from '../../locales/broaderLocales.ts';
import { languageOf } from '../../locales/localeNames.ts';
import type { Settings } from './readSettings.ts';

/** Nuxt names a file from its `langDir`. */
export function isNamed(path: string, name: string): boolean {
  return `/${path}`.endsWith(`/${name.replace(/^(?:\.*\/)+/, '')}`);
}

/** Which locale files stand in for which. Locales are named as their files are, which Nuxt's codes need not be. */
export class Fallbacks {
  private readonly settings: Settings;
  private readonly sizes = new Map<string, number>();
  /** For each code of Nuxt, the locales of its files. */
  private readonly layers = new Map<string, string[]>();

  constructor(settings: Settings, files: readonly LoadedFile[]) {
    this.settings = settings;
    for (const { locale, parsed } of files)
      this.sizes.set(locale, (this.sizes.get(locale) ?? 0) + parsed.entries.length);
    for (const [code, names] of settings.filesByLocale) {
      const layers = names.flatMap((name) => files.find(({ path }) => isNamed(path, name))?.locale ?? []);
      if (layers.length > 0) this.layers.set(code, layers);
    }
  }

  /** The locales of the same language that are tried after this one, or loaded beneath it. */
  parentsOf(locale: string): string[] {
    const { fallbacks } = this.settings;
    const codes = [...this.layers].filter(([, layers]) => layers.at(-1) === locale).map(([code]) => code);
    const stacks = [...this.layers.values()].filter((layers) => layers.includes(locale));
    // A file that only lies beneath others is never shown alone. What it lacks, each of those is asked for.
    if (codes.length === 0 && stacks.length > 0) return stacks.flat().filter((it) => it !== locale);

    const chain = new Set(codes.length > 0 ? codes : [locale]);
    for (const entry of chain) {
      // An exclamation mark stops the step from a region to its language.
      const code = entry.replace(/!$/, '');
      for (const next of [...(fallbacks.get(code) ?? []), ...(code === entry ? broaderLocales(code) : [])])
        chain.add(next);
      if (entry === [...chain].at(-1)) for (const next of fallbacks.get('default') ?? []) chain.add(next);
    }
    const locales = [...chain].flatMap((entry) => this.layersOf(entry.replace(/!$/, '')));
    return [...new Set(locales)].filter((it) => it !== locale && languageOf(it) === languageOf(locale));
  }

  /** The locales whose files Nuxt loads beneath this one's. */
  layersBeneath(locale: string): string[] {
    return [...this.layers.values()].flatMap((layers) =>
      layers.slice(0, Math.max(0, layers.indexOf(locale))),
    );
  }

  /** Of the files that make up a locale, the fullest. An overlay such as `en-US` may be empty on purpose. */
  baseOf(code: string): string {
    const sizeOf = (locale: string): number => this.sizes.get(locale) ?? -1;
    const candidates = [...this.layersOf(code).toReversed(), ...broaderLocales(code)];
    return candidates.reduce((base, next) => (sizeOf(next) > Math.max(0, sizeOf(base)) * 2 ? next : base));
  }

  /** The other files that make up a locale, beside its base. */
  overlaysOf(code: string): string[] {
    return [...this.layersOf(code), ...broaderLocales(code)].filter((locale) => locale !== this.baseOf(code));
  }

  /** Whether Nuxt never offers the locale: it is not listed. */
  isUnshipped(locale: string): boolean {
    const { listsAllLocales, filesByLocale } = this.settings;
    if (!listsAllLocales || this.layers.size < filesByLocale.size) return false;
    return ![...this.layers.values()].some((layers) => layers.includes(locale));
  }

  codesOf(locale: string): string[] {
    return [
      locale,
      ...[...this.layers].filter(([, layers]) => layers.includes(locale)).map(([code]) => code),
    ];
  }

  private layersOf(code: string): string[] {
    return this.layers.get(code) ?? [code];
  }
}
