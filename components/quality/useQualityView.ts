import { normalizeLocale } from '@localens/engine/strings';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { daysOf } from '#components/overview/PeriodControl.tsx';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { fillDays } from './fillDays.ts';
import type { Figures, Quality, QualityPoint, Translator } from './types.ts';
import { useQualityFilters } from './useQualityFilters.ts';

const POLL_MS = 2000;
export const LONGEST_PERIOD_DAYS = 3660;

export interface QualityView {
  whole: Quality;
  /** The filters in force. One that names what the project lacks is passed over. */
  language: string | undefined;
  translator: Translator | undefined;
  /** Narrowed to the language. */
  inLanguage: Quality;
  /** Narrowed to both. Undefined if the translator has no part in the language. */
  figures: Figures | undefined;
  history: QualityPoint[];
  days: number;
}

/** One query, so that the numbers and the charts always change together. */
export function useQualityView(): UseQueryResult<QualityView> {
  const trpc = useTRPC();
  const client = useTRPCClient();
  const ref = useProjectRef();
  const [filters] = useQualityFilters();

  return useQuery({
    queryKey: [...trpc.quality.pathKey(), 'view', ref, filters],
    placeholderData: keepPreviousData,
    refetchInterval: ({ state: { data } }) =>
      data && (data.whole.isRechecking || data.whole.translated === 0) && POLL_MS,
    queryFn: async (): Promise<QualityView> => {
      const whole = await client.quality.get.query(ref);
      const wanted = normalizeLocale(filters.language ?? '');
      const language = whole.languages.find(({ code }) => normalizeLocale(code) === wanted)?.code;
      const translator = whole.translators.find(({ id }) => id === filters.translator);
      const days = daysOf(filters.period) ?? LONGEST_PERIOD_DAYS;
      const [inLanguage, changes] = await Promise.all([
        language ? client.quality.get.query({ ...ref, language }) : whole,
        client.quality.trend.query({ ...ref, language, translator: translator?.id, days }),
      ]);
      const figures = translator ? inLanguage.translators.find(({ id }) => id === translator.id) : inLanguage;
      return { whole, language, translator, inLanguage, figures, history: fillDays(changes), days };
    },
  });
}
