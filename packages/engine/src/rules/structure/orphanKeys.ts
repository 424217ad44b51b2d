import { pathOf } from '../../formats/Format.ts';
import { quote } from '../../text/phrasing.ts';
import type { ProjectRule } from '../Rule.ts';

export const orphanKeys: ProjectRule = {
  id: 'orphan-keys',
  *check({ catalog, pluralForms, isOrphan }) {
    const { source } = catalog;
    for (const key of catalog.keys) {
      if (!isOrphan(key) || catalog.isBroken(source, key.namespace)) continue;
      const isInSource = key.entries[source.index] !== undefined;
      // The extra plural forms of a translation go when the source's do.
      if (!isInSource && pluralForms.has(key)) continue;

      const name = catalog.nameOf(key);
      const message = `No code uses ${quote(name)}${isInSource ? '' : `, and ${source.code} does not have it`}.`;
      for (const locale of isInSource ? [source] : catalog.targets) {
        const entry = key.entries[locale.index];
        const file = locale.files.get(key.namespace);
        if (!entry || !file) continue;
        yield {
          rule: 'orphan-keys',
          severity: 'warning',
          message,
          at: { file, path: pathOf(entry) },
          key: name,
          locale: locale.code,
        };
      }
    }
  },
};
