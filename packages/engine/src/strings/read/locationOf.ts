import type { Catalog } from '../../catalog/Catalog.ts';
import { pathOf } from '../../formats/Format.ts';
import type { Location } from '../../rules/Rule.ts';
import type { TextAddress } from './AppStrings.ts';

/** A text that its locale has no file for is placed at the source's. */
export function locationOf(catalog: Catalog, { namespace, path, locale: code }: TextAddress): Location {
  const locale = catalog.locales.find((it) => it.code === code) ?? catalog.source;
  const file = locale.files.get(namespace) ?? catalog.source.files.get(namespace) ?? catalog.files[0];
  if (!file) throw new RangeError('A catalog has at least one file.');
  const key = catalog.find(namespace, path.join('.'));
  // A translation may write flat what the source nests.
  const entry = catalog.collisions.some((it) => it.key === key) ? undefined : key?.entries[locale.index];
  return { file, path: entry ? pathOf(entry) : [...path] };
}
