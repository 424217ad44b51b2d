import { QA_RULES } from '@localens/engine/qa';
import { SEVERITIES } from '@localens/engine/report';
import { TRANSLATION_STATES } from '@localens/engine/strings';
import {
  createParser,
  type inferParserType,
  type Nullable,
  parseAsInteger,
  parseAsString,
  parseAsStringLiteral,
  useQueryStates,
} from 'nuqs';
import { useCallback } from 'react';

export const FLAGS = ['outdated', 'machine', 'conflict', 'critical', 'deleted'] as const;
export const FINDING_FILTERS = ['any', ...SEVERITIES, ...QA_RULES] as const;

const flag = createParser({ parse: (text) => /^(?:true|1)$/.test(text), serialize: String }).withDefault(
  false,
);

const PARSERS = {
  language: parseAsString,
  q: parseAsString.withDefault(''),
  key: parseAsString,
  namespace: parseAsString,
  state: parseAsStringLiteral(TRANSLATION_STATES),
  finding: parseAsStringLiteral(FINDING_FILTERS),
  outdated: flag,
  machine: flag,
  conflict: flag,
  critical: flag,
  deleted: flag,
  /** The id of the open key. */
  at: parseAsInteger,
};
type Change = Partial<Nullable<inferParserType<typeof PARSERS>>>;

/** What the editor shows, which lives in the address. */
export function useEditorFilters() {
  const [filters, store] = useQueryStates(PARSERS);
  const filter = {
    search: filters.q || undefined,
    key: filters.key || undefined,
    namespace: filters.namespace ?? undefined,
    state: filters.state ?? undefined,
    finding: filters.finding ?? undefined,
    outdated: filters.outdated || undefined,
    machine: filters.machine || undefined,
    conflict: filters.conflict || undefined,
    critical: filters.critical || undefined,
    deleted: filters.deleted || undefined,
  };
  const none = Object.fromEntries(Object.keys(PARSERS).map((name) => [name, null]));

  return {
    filters,
    /** The same, as the procedures take it. */
    filter,
    isFiltered: Object.values(filter).some((value) => value !== undefined),
    /** Typing adds nothing to the browser's history. */
    update: (change: Change): void =>
      void store({ at: null, ...change }, { history: 'q' in change ? 'replace' : 'push' }),
    /** Drops all other filters, and keeps the language. */
    showOnly: (change: Change = {}): void =>
      void store({ ...none, language: filters.language, ...change }, { history: 'push' }),
    open: useCallback((at: number | null): void => void store({ at }), [store]),
    setLanguage: useCallback((language: string): void => void store({ language }), [store]),
  };
}
