import { useFormatter, useTranslations } from 'next-intl';
import { IssueCount } from '#components/health/IssueCounts.tsx';
import { PERCENT } from '#components/health/percent.ts';
import { COUNT_FIELDS } from '#components/health/reportMetrics.tsx';
import { Link } from '#i18n/navigation.ts';
import { GradedScore } from './GradedScore.tsx';
import { NoValue } from './NoValue.tsx';
import { roundShare } from './roundShare.ts';
import type { Column } from './SortableTable.tsx';
import type { Figures } from './types.ts';

interface FigureColumns<Row> {
  name: Pick<Column<Row>, 'label' | 'valueOf' | 'render'>;
  /** In place of the number of translations. */
  amount?: Pick<Column<Row>, 'label' | 'valueOf' | 'render' | 'direction'>;
  /** Where the findings of a severity can be seen. */
  findingsPath?: (row: Row, severity: keyof typeof COUNT_FIELDS) => string;
}

/** The same columns for languages, translators and projects. Each figure sorts with the worst first. */
export function useFigureColumns<Row extends Figures>({
  name,
  amount,
  findingsPath,
}: FigureColumns<Row>): Column<Row>[] {
  const t = useTranslations();
  const format = useFormatter();

  const shareColumn = (
    field: 'cleanShare' | 'editedShare',
    direction: Column<Row>['direction'],
  ): Column<Row> => ({
    id: field,
    label: t(`quality.${field}.column`),
    direction,
    width: 'w-28',
    valueOf: (row) => row[field],
    render: (row) => {
      const share = roundShare(row[field]);
      return share === null ? <NoValue /> : format.number(share, { ...PERCENT, minimumFractionDigits: 1 });
    },
  });
  const countColumn = (severity: keyof typeof COUNT_FIELDS): Column<Row> => ({
    id: severity,
    label: t(`severities.${severity}.plural`),
    direction: 'descending',
    width: severity === 'error' ? 'w-20 md:w-24' : 'w-28',
    valueOf: (row) => row[COUNT_FIELDS[severity]],
    render: (row) => {
      const count = row[COUNT_FIELDS[severity]];
      const shown = (
        <span className="inline-flex align-middle *:flex-row-reverse">
          <IssueCount compact severity={severity} count={count} />
        </span>
      );
      if (!findingsPath || count === 0) return shown;
      return (
        <Link href={findingsPath(row, severity)} className="-mx-1.5 rounded-md p-1.5 hover:bg-line">
          {shown}
        </Link>
      );
    },
  });

  return [
    { id: 'name', direction: 'ascending', ...name },
    {
      id: 'score',
      label: t('quality.scoreColumn'),
      direction: 'ascending',
      width: 'w-28',
      valueOf: ({ score }) => score,
      render: (row) => <GradedScore figures={row} />,
    },
    countColumn('error'),
    countColumn('warning'),
    shareColumn('cleanShare', 'ascending'),
    shareColumn('editedShare', 'descending'),
    {
      id: 'amount',
      label: t('quality.translationsColumn'),
      direction: 'descending',
      width: 'w-48',
      valueOf: ({ translated }) => translated,
      render: ({ translated }) => format.number(translated),
      ...amount,
    },
  ];
}
