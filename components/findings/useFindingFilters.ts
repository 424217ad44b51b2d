import { CATEGORIES, MAX_REPORT_FINDINGS, SEVERITIES } from '@localens/engine/report';
import {
  type inferParserType,
  type Nullable,
  parseAsInteger,
  parseAsString,
  parseAsStringLiteral,
  useQueryStates,
} from 'nuqs';

export const FINDINGS_PER_PAGE = 50;

const PARSERS = {
  category: parseAsStringLiteral(CATEGORIES),
  rule: parseAsString,
  severity: parseAsStringLiteral(SEVERITIES),
  locale: parseAsString,
  package: parseAsString,
  search: parseAsString.withDefault(''),
  page: parseAsInteger.withDefault(1),
};
type Filters = inferParserType<typeof PARSERS>;

/** The filters and page of a list of findings, which live in the address. */
export function useFindingFilters() {
  const [stored, store] = useQueryStates(PARSERS, { history: 'push' });
  const page = Math.min(Math.max(stored.page, 1), MAX_REPORT_FINDINGS / FINDINGS_PER_PAGE);
  const filters: Filters = { ...stored, page };

  return {
    filters,
    /** The same, as the procedures take it. */
    input: {
      category: filters.category ?? undefined,
      rule: filters.rule || undefined,
      severity: filters.severity ?? undefined,
      locale: filters.locale || undefined,
      package: filters.package || undefined,
      search: filters.search,
      cursor: String((page - 1) * FINDINGS_PER_PAGE),
      limit: FINDINGS_PER_PAGE,
    },
    /** Returns to the first page, unless the change names one. Typing adds nothing to the browser's history. */
    update: (change: Partial<Nullable<Filters>>): void =>
      void store({ page: 1, ...change }, { history: 'search' in change ? 'replace' : 'push' }),
    clear: (): void => void store(null),
  };
}
