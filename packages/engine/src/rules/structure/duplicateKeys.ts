import { pathOf } from '../../formats/Format.ts';
import { quote } from '../../text/phrasing.ts';
import type { Location, Problem, ProjectRule } from '../Rule.ts';

export const duplicateKeys: ProjectRule = {
  id: 'duplicate-keys',
  check({ catalog }) {
    const problems = new Map<string, Problem>();
    function add(key: string, locale: string, at: Location, detail: string): void {
      const message = `${quote(key)} is defined ${detail}.`;
      problems.set(`${locale} ${key}`, {
        rule: 'duplicate-keys',
        severity: 'warning',
        message,
        at,
        key,
        locale,
      });
    }

    for (const file of catalog.files) {
      for (const { path, offset } of file.parsed.duplicates) {
        const key = catalog.nameOf({ namespace: file.namespace, path: path.join('.') });
        add(key, file.locale, { file, offset }, 'more than once, and only the last definition counts');
      }
    }
    for (const { key, file, entry } of catalog.collisions) {
      add(
        catalog.nameOf(key),
        file.locale,
        { file, path: pathOf(entry) },
        'both flat and nested, and only one of them is shown',
      );
    }
    return problems.values();
  },
};
