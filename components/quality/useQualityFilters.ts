import { parseAsString, parseAsStringLiteral, useQueryStates, type UseQueryStatesReturn } from 'nuqs';
import { PERIODS } from '#components/overview/PeriodControl.tsx';

const PARSERS = {
  language: parseAsString,
  translator: parseAsString,
  period: parseAsStringLiteral(PERIODS).withDefault('90'),
};

export function useQualityFilters(): UseQueryStatesReturn<typeof PARSERS> {
  return useQueryStates(PARSERS, { history: 'push' });
}
