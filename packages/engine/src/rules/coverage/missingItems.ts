import { entryOf } from '../../catalog/Catalog.ts';
import { textsInList } from '../../catalog/listItems.ts';
import { nonTextOf, pathOf } from '../../formats/Format.ts';
import { quote } from '../../text/phrasing.ts';
import type { Problem, Project } from '../Rule.ts';

/** A translated array may be shorter than the source's, but not lack an item that the code names. */
export function* missingItems({ catalog, usage }: Project): Iterable<Problem> {
  for (const key of catalog.keys) {
    const list = nonTextOf(entryOf(key, catalog.source));
    if (!Array.isArray(list)) continue;
    const uses = usage.exactUsesOf(key).filter(({ isRequired }) => isRequired);
    const named = [...textsInList(list).keys()].filter((item) =>
      uses.some(({ wanted }) => wanted.path.endsWith(`${key.path}.${item}`)),
    );
    for (const locale of named.length > 0 ? catalog.targets : []) {
      const entry = entryOf(key, locale);
      const file = locale.files.get(key.namespace);
      const items = textsInList(entry?.value);
      const missing = named.find((item) => !items.has(item));
      if (!entry || !file || missing === undefined) continue;
      const name = catalog.nameOf(key);
      yield {
        rule: 'missing-keys',
        severity: 'error',
        message: `The code uses item ${missing} of ${quote(name)}, which is missing in ${locale.code}.`,
        at: { file, path: pathOf(entry) },
        key: name,
        locale: locale.code,
      };
    }
  }
}
