import { entryOf } from '../../catalog/Catalog.ts';
import type { Entry } from '../../formats/Format.ts';
import type { LanguageCoverage } from '../../report/types.ts';
import type { Project } from '../Rule.ts';
import { divideKeys } from './divideKeys.ts';
import { forEachExpected } from './expectedMessages.ts';

export interface Coverage {
  languages: LanguageCoverage[];
  /** Messages in files that cannot be read. They fail their check without a finding each. */
  unreadable: number;
}

export function measureCoverage(project: Project): Coverage {
  const { catalog } = project;
  const { source } = catalog;
  // Of a source file that cannot be read, the translations still tell which keys it has.
  const lost = catalog.keys.filter(({ namespace }) => catalog.isBroken(source, namespace));
  let unreadable = lost.length * catalog.locales.length;

  const { complete } = divideKeys(project);
  const languages = catalog.locales.map((locale) => {
    const translated = lost.filter((key) => entryOf(key, locale)).length;
    const coverage = {
      locale: locale.code,
      total: lost.length + complete,
      translated: translated + complete,
    };
    forEachExpected(project, locale, ({ key, entry, form }) => {
      if (!entry && form && form.example === undefined) return;
      coverage.total++;
      if (!entry) unreadable += Number(catalog.isBroken(locale, key.namespace));
      else if (!isBlank(entry) || isBlank(key.entries[0])) coverage.translated++;
    });
    return coverage;
  });
  return { languages, unreadable };
}

function isBlank(entry: Entry | undefined): boolean {
  return entry?.textLength === undefined && typeof entry?.value === 'string' && entry.value.trim() === '';
}
