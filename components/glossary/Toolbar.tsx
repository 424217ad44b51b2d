import { X } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useRef } from 'react';
import { ShortcutSheet } from '#components/keyboard/ShortcutSheet.tsx';
import { useKeyMap } from '#components/keyboard/useKeyMap.ts';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Button } from '#components/ui/Button.tsx';
import { SearchInput } from '#components/ui/SearchInput.tsx';
import { SegmentedControl } from '#components/ui/SegmentedControl.tsx';
import { Select } from '#components/ui/Select.tsx';
import { ExportMenu } from './files/ExportMenu.tsx';
import { ImportDialog } from './files/ImportDialog.tsx';
import { AddTerm } from './form/AddTerm.tsx';
import { useGlossary } from './GlossaryScope.ts';
import { GLOSSARY_KEYS } from './shortcuts.ts';
import type { Term, TermStatus } from './types.ts';
import { STATUSES, SUBSETS, useGlossaryFilters } from './useGlossaryFilters.ts';

interface ToolbarProps {
  status: TermStatus;
  counts: Record<TermStatus, number>;
  onSearchDone: () => void;
  onAdded: (term: Term) => void;
  onImported: (status: TermStatus) => void;
}

export function Toolbar({ status, counts, onSearchDone, onAdded, onImported }: ToolbarProps): ReactNode {
  const t = useTranslations('glossary');
  const format = useFormatter();
  const labelOf = useLanguageName();
  const { locales, mayDecide } = useGlossary();
  const { filters, update } = useGlossaryFilters();
  const search = useRef<HTMLInputElement>(null);
  useKeyMap(GLOSSARY_KEYS, { search: () => search.current?.focus() });

  return (
    <div className="flex flex-wrap items-center gap-2">
      <SegmentedControl
        label={t('filters.status')}
        value={status}
        options={STATUSES}
        onChange={(chosen) => void update({ status: chosen }, { history: 'push' })}
        renderOption={(option) => (
          <>
            {t(`statuses.${option}`)}{' '}
            <span className="text-xs font-normal tabular-nums">{format.number(counts[option])}</span>
          </>
        )}
      />
      <SearchInput
        ref={search}
        label={t('filters.search')}
        value={filters.q}
        onSearch={(q) => void update({ q })}
        onDone={onSearchDone}
        className="flex-1 basis-40 max-sm:basis-full"
      />
      <Select
        aria-label={t('filters.language')}
        className="max-sm:flex-1 sm:w-36"
        value={filters.language ?? ''}
        onChange={(event) => void update({ language: event.target.value || null })}
      >
        <option value="">{t('filters.allLanguages')}</option>
        {locales.map((code) => (
          <option key={code} value={code}>
            {labelOf(code)}
          </option>
        ))}
      </Select>
      <Select
        aria-label={t('filters.only')}
        className="max-sm:flex-1 sm:w-36"
        value={filters.only ?? ''}
        onChange={(event) => void update({ only: SUBSETS.find((it) => it === event.target.value) ?? null })}
      >
        <option value="">{t('filters.allTerms')}</option>
        {SUBSETS.map((subset) => (
          <option key={subset} value={subset}>
            {t(`filters.${subset}`)}
          </option>
        ))}
      </Select>
      {filters.analysis && (
        <Button aria-description={t('filters.clear')} onClick={() => void update({ analysis: null })}>
          {t('filters.analysis')}
          <X />
        </Button>
      )}
      <div className="ml-auto flex flex-wrap items-center gap-2 max-sm:w-full max-sm:*:grow max-sm:*:px-2">
        {mayDecide && <ImportDialog onImported={onImported} />}
        <ExportMenu status={status} />
        <AddTerm onAdded={onAdded} />
        <ShortcutSheet
          map={GLOSSARY_KEYS}
          description={t('shortcuts.description')}
          describe={(name) => t(`shortcuts.actions.${name}`)}
        />
      </div>
    </div>
  );
}
