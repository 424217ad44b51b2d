import { Bot, Import, Terminal } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Avatar } from '#components/ui/Avatar.tsx';
import { FilterButton } from './FilterButton.tsx';
import { SortableTable } from './SortableTable.tsx';
import type { Translator } from './types.ts';
import { useFigureColumns } from './useFigureColumns.tsx';
import type { QualityView } from './useQualityView.ts';
import { originOf, useTranslatorName } from './useTranslatorName.ts';

const ORIGIN_ICONS = { push: Terminal, import: Import, machine: Bot };

export function TranslatorTable({
  view: { inLanguage, language, translator },
}: {
  view: QualityView;
}): ReactNode {
  const t = useTranslations('quality.translators');
  const nameOf = useTranslatorName();
  const languageName = useLanguageName();
  const columns = useFigureColumns<Translator>({
    name: {
      label: t('name'),
      valueOf: nameOf,
      render: (row) => {
        const origin = originOf(row);
        const Icon = origin && ORIGIN_ICONS[origin];
        return (
          <div className="flex items-center gap-2.5">
            {Icon ? (
              <span className="grid size-7 shrink-0 place-items-center rounded-md border bg-canvas text-muted">
                <Icon />
              </span>
            ) : (
              <Avatar name={nameOf(row)} kind="person" />
            )}
            <FilterButton filter="translator" value={row.id}>
              {nameOf(row)}
            </FilterButton>
          </div>
        );
      },
    },
  });
  if (inLanguage.translators.length === 0) return null;

  return (
    <SortableTable
      title={t('title')}
      description={language ? t('inLanguage', { language: languageName(language) }) : t('description')}
      rows={inLanguage.translators}
      columns={columns}
      sortedBy="amount"
      keyOf={({ id }) => id}
      current={translator?.id}
    />
  );
}
