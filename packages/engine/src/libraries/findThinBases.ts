import type { LoadedFile } from '../catalog/loadLocaleFiles.ts';
import { broaderLocales } from '../locales/broaderLocales.ts';

/** The broader locales over which a regional one is a thin overlay, rather than a translation of its own. */
export function findThinBases(files: readonly LoadedFile[], locale: string): string[] {
  const sizeOf = (code: string): number =>
    files.reduce((sum, file) => sum + (file.locale === code ? file.parsed.entries.length : 0), 0);
  return broaderLocales(locale).filter((base) => sizeOf(base) > sizeOf(locale) * 2);
}
