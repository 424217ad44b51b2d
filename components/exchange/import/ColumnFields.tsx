import type { Column } from '@localens/engine/exchange';
import { COLUMN_ROLES } from '@localens/engine/exchange/vocabulary';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField } from '#components/ui/Field.tsx';
import type { FileResult, Holdings } from '../types.ts';
import { LanguageOptions } from './LanguageOptions.tsx';

interface ColumnFieldsProps {
  columns: NonNullable<FileResult['columns']>;
  /** The person's choices, which the preview may not have caught up with. */
  chosen: Column[] | undefined;
  holdings: Holdings;
  onChange: (columns: Column[]) => void;
}

// A role is marked, since it could pass for a language code.
const valueOf = ({ role, locale }: Column): string => (role === 'text' ? (locale ?? '') : `:${role}`);

function columnOf(value: string): Column {
  const role = COLUMN_ROLES.find((it) => `:${it}` === value);
  return role ? { role } : { role: 'text', locale: value };
}

export function ColumnFields({
  columns,
  chosen = columns,
  holdings,
  onChange,
}: ColumnFieldsProps): ReactNode {
  const t = useTranslations('exchange');
  return chosen.map((column, at) => (
    <SelectField
      key={at}
      label={t('file.column', { header: columns[at]?.header.slice(0, 40) || String(at + 1) })}
      value={valueOf(column)}
      onChange={({ target }) => onChange(chosen.with(at, columnOf(target.value)))}
    >
      <option value="" hidden>
        {t('file.choose')}
      </option>
      {COLUMN_ROLES.filter((role) => role !== 'text').map((role) => (
        <option key={role} value={`:${role}`}>
          {t(`columns.${role}`)}
        </option>
      ))}
      <LanguageOptions holdings={holdings} current={column.locale} />
    </SelectField>
  ));
}
