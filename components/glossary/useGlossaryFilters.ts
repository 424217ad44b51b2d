import { parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { useProjectRef } from '#components/shell/scopes.tsx';

export const STATUSES = ['candidate', 'approved', 'rejected'] as const;
export const SUBSETS = ['varied', 'untranslated'] as const;

const PARSERS = {
  status: parseAsStringLiteral(STATUSES),
  q: parseAsString.withDefault(''),
  language: parseAsString,
  only: parseAsStringLiteral(SUBSETS),
  analysis: parseAsString,
};

/** What the page shows, which lives in the address. */
export function useGlossaryFilters() {
  const [filters, update] = useQueryStates(PARSERS);
  const { q, language, only, analysis } = filters;
  return {
    filters,
    /** All but the status, as the procedures take it. */
    filter: {
      ...useProjectRef(),
      search: q || undefined,
      analysis: analysis ?? undefined,
      language: (only && language) || undefined,
      varied: only === 'varied' || undefined,
      untranslated: only === 'untranslated' || undefined,
    },
    isFiltered: Boolean(q || only || analysis),
    update,
    clear: (): void => void update({ q: null, only: null, analysis: null }),
  };
}
