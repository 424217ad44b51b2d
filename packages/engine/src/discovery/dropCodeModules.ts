import { type LoadedFile, loadLocaleFiles } from '../catalog/loadLocaleFiles.ts';
import { isModule } from '../formats/registry.ts';
import { languageOf } from '../locales/localeNames.ts';
import type { FileSource } from '../sources/FileSource.ts';
import {
  findLocaleSets,
  isCustomaryFolder,
  type LocaleFile,
  type LocaleSet,
  localesOf,
} from './findLocaleSets.ts';
import { isOutsideApp } from './pathKinds.ts';

const MAY_HOLD_LOCALES = /(?:^|[/._-])en(?:[-_]\w+)?[/.]|(?:locales?|i18n|langs?|translations?)\//;
/** What Day.js, Moment, date-fns and flatpickr call the parts of a locale. */
const DATE_LOCALE_PART =
  /^(?:(?:weekdays|months)(?:Short|Min)?|weekStart|relativeTime|longDateFormat|ordinal|meridiem|format(?:Distance|Long|Relative)|localize|firstDayOfWeek)$/;

const isEnglish = ({ locale }: LocaleFile): boolean => languageOf(locale) === 'en';

/**
 * Leaves out the JavaScript and TypeScript files that are not locale files.
 * Names cannot tell `is.ts` from Icelandic, so one file of each kind is looked into.
 */
export async function dropCodeModules(source: FileSource, paths: readonly string[]): Promise<string[]> {
  const modules = paths.filter((path) => isModule(path) && !isOutsideApp(path));
  const sets = modules.some((path) => MAY_HOLD_LOCALES.test(path)) ? findLocaleSets(modules) : [];
  const kept = new Set<string>();
  for (const set of sets.filter(isWorthReading)) {
    const byNamespace = new Map<string, LocaleFile[]>();
    for (const file of set.files)
      byNamespace.set(file.namespace, [...(byNamespace.get(file.namespace) ?? []), file]);
    for (const files of byNamespace.values()) {
      const samples = files.toSorted((a, b) => Number(isEnglish(b)) - Number(isEnglish(a))).slice(0, 2);
      const loaded = await loadLocaleFiles(source, samples, () => {});
      // A broken file must be reported, not passed over.
      const isBroken = isCustomaryFolder(set.folder) && loaded.every(({ parsed }) => parsed.error);
      if (isBroken || loaded.some(holdsMessages)) for (const { path } of files) kept.add(path);
    }
  }
  return paths.filter((path) => !isModule(path) || kept.has(path));
}

function isWorthReading(set: LocaleSet): boolean {
  const signs = [isCustomaryFolder(set.folder), set.files.some(isEnglish), localesOf(set).length > 1];
  return signs.filter(Boolean).length > 1;
}

function holdsMessages({ parsed: { entries } }: LoadedFile): boolean {
  const names = [...new Set(entries.map(({ parents, name }) => parents[0] ?? name))];
  const dateParts = names.filter((name) => DATE_LOCALE_PART.test(name)).length;
  if (dateParts > 1 && dateParts * 3 > names.length) return false;
  return entries.filter(({ value }) => typeof value === 'string').length * 4 > entries.length;
}
