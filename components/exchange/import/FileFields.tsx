import type { FileSettings } from '@localens/engine/exchange';
import { CODE_PAGES } from '@localens/engine/exchange/vocabulary';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { SelectField, TextField } from '#components/ui/Field.tsx';
import type { FileResult, Holdings } from '../types.ts';
import { ColumnFields } from './ColumnFields.tsx';
import { LanguageOptions } from './LanguageOptions.tsx';

interface FileFieldsProps {
  read: FileResult;
  settings: FileSettings;
  holdings: Holdings;
  onChange: (change: FileSettings) => void;
}

/** What was guessed about a file, to be corrected. */
export function FileFields({ read, settings, holdings, onChange }: FileFieldsProps): ReactNode {
  const t = useTranslations('exchange.file');
  const listId = useId();
  const locale = settings.locale ?? read.locale;
  const namespace = settings.namespace ?? read.namespace ?? '';
  const needsNamespace = holdings.namespaces.length > 0 && !holdings.namespaces.includes('');

  function changeNamespace(typed: string): void {
    if (typed !== namespace) onChange({ namespace: typed === '' && needsNamespace ? undefined : typed });
  }

  return (
    <div className="grid gap-3 sm:grid-cols-2 lg:grid-cols-4">
      {read.encoding && (
        <SelectField
          label={t('encoding')}
          value={settings.encoding ?? read.encoding}
          onChange={({ target }) => onChange({ encoding: CODE_PAGES.find((it) => it === target.value) })}
        >
          {CODE_PAGES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </SelectField>
      )}
      {read.columns ? (
        <ColumnFields
          columns={read.columns}
          chosen={settings.columns}
          holdings={holdings}
          onChange={(columns) => onChange({ columns })}
        />
      ) : (
        (locale || read.problem?.code === 'no_language') && (
          <SelectField
            label={t('language')}
            value={locale ?? ''}
            onChange={({ target }) => onChange({ locale: target.value })}
          >
            <option value="" hidden>
              {t('choose')}
            </option>
            <LanguageOptions holdings={holdings} current={locale} />
          </SelectField>
        )
      )}
      {!read.problem && !read.columns?.some(({ role }) => role === 'namespace') && (
        <TextField
          label={t('namespace')}
          list={listId}
          maxLength={200}
          spellCheck={false}
          defaultValue={namespace}
          placeholder={needsNamespace ? t('anyNamespace') : t('noNamespace')}
          onBlur={({ target }) => changeNamespace(target.value.trim())}
          onKeyDown={({ key, currentTarget }) =>
            key === 'Enter' && changeNamespace(currentTarget.value.trim())
          }
        />
      )}
      <datalist id={listId}>
        {holdings.namespaces.filter(Boolean).map((name) => (
          <option key={name}>{name}</option>
        ))}
      </datalist>
    </div>
  );
}
