import type { LoadedFile } from '../catalog/loadLocaleFiles.ts';
import { pathOf } from '../formats/Format.ts';

/** `nav.json` and `new.json` are named like Navajo and Newari. They are no locales if they share no key with one. */
export function dropNamesakes(files: LoadedFile[]): LoadedFile[] {
  const isDoubtful = ({ locale, namespace, parsed }: LoadedFile): boolean =>
    /^[a-z]{3}$/.test(locale) && namespace === '' && parsed.entries.length > 0;
  if (!files.some(isDoubtful)) return files;
  const [fullest] = files
    .filter(({ locale }) => !/^[a-z]{3}$/.test(locale))
    .toSorted((a, b) => b.parsed.entries.length - a.parsed.entries.length);
  const keys = new Set(fullest?.parsed.entries.map((entry) => pathOf(entry).join('.')));
  if (keys.size === 0) return files;
  return files.filter(
    (file) => !isDoubtful(file) || file.parsed.entries.some((entry) => keys.has(pathOf(entry).join('.'))),
  );
}
