import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { coveragePercent } from '#components/languages/coverage.ts';
import { LanguageProgress } from '#components/languages/LanguageProgress.tsx';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { FilterButton } from './FilterButton.tsx';
import { SortableTable } from './SortableTable.tsx';
import type { Quality } from './types.ts';
import { useFigureColumns } from './useFigureColumns.tsx';
import type { QualityView } from './useQualityView.ts';

export function LanguageTable({ view: { whole, language } }: { view: QualityView }): ReactNode {
  const t = useTranslations();
  const ref = useProjectRef();
  const nameOf = useLanguageName();
  const columns = useFigureColumns<Quality['languages'][number]>({
    name: {
      label: t('findings.language'),
      valueOf: ({ code }) => nameOf(code),
      render: ({ code }) => (
        <div className="flex items-baseline gap-2">
          <FilterButton filter="language" value={code}>
            {nameOf(code)}
          </FilterButton>
          {nameOf(code) !== code && (
            <code className="shrink-0 text-xs font-normal text-muted max-lg:hidden">{code}</code>
          )}
        </div>
      ),
    },
    amount: {
      label: t('quality.languages.progress'),
      direction: 'ascending',
      valueOf: coveragePercent,
      render: (row) => <LanguageProgress language={row} />,
    },
    findingsPath: ({ code }, finding) => editorPath(ref, { language: code, finding }),
  });

  return (
    <SortableTable
      title={t('quality.languages.title')}
      description={t('quality.languages.description')}
      rows={whole.languages}
      columns={columns}
      sortedBy="score"
      keyOf={({ code }) => code}
      current={language}
    />
  );
}
