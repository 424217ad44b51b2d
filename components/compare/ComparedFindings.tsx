import { keepPreviousData, useQueries, useQuery } from '@tanstack/react-query';
import { CircleCheck, CircleEqual, CirclePlus } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { parseAsStringLiteral, useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { FindingsExplorer } from '#components/findings/FindingsExplorer.tsx';
import { useFindingFilters } from '#components/findings/useFindingFilters.ts';
import type { Comparison } from '#components/reports/types.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { SegmentedControl } from '#components/ui/SegmentedControl.tsx';

const CHANGES = ['new', 'fixed', 'unchanged'] as const;
const ICONS = {
  new: <CirclePlus className="text-bad-fill max-sm:hidden" />,
  fixed: <CircleCheck className="text-good-fill max-sm:hidden" />,
  unchanged: <CircleEqual className="max-sm:hidden" />,
};

export function ComparedFindings({
  comparison: { base, head, counts, rules },
}: {
  comparison: Comparison;
}): ReactNode {
  const t = useTranslations('compare');
  const format = useFormatter();
  const trpc = useTRPC();
  const ref = useProjectRef();
  const { input, update } = useFindingFilters();
  const [chosen, choose] = useQueryState('change', parseAsStringLiteral(CHANGES));
  const change = chosen ?? CHANGES.find((candidate) => counts[candidate] > 0) ?? 'new';

  const findings = useQuery(
    trpc.reports.comparedFindings.queryOptions(
      { ...ref, baseId: base.id, headId: head.id, change, ...input },
      { placeholderData: keepPreviousData },
    ),
  );
  const reports = useQueries({
    queries: [...new Set([base.id, head.id])].map((id) => trpc.reports.get.queryOptions({ ...ref, id })),
  }).flatMap(({ data }) => data ?? []);

  return (
    <>
      <div className="mt-4">
        <SegmentedControl
          label={t('show')}
          options={CHANGES}
          value={change}
          onChange={(next) => {
            void choose(next);
            update({ category: null, rule: null });
          }}
          renderOption={(option) => (
            <>
              {ICONS[option]}
              {t(`changes.${option}.name`)}
              <span className="text-xs text-muted tabular-nums">{format.number(counts[option])}</span>
            </>
          )}
        />
      </div>
      <FindingsExplorer
        findings={findings}
        rules={rules
          .filter((changes) => changes[change] > 0)
          .map((changes) => ({ rule: changes.rule, category: changes.category, count: changes[change] }))}
        locales={reports.flatMap(({ languages }) => languages.map(({ locale }) => locale))}
        packages={reports.flatMap(({ packages }) => packages.map(({ path }) => path))}
        emptyTitle={t(`changes.${change}.empty`)}
      />
    </>
  );
}
