import { PencilLine, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef } from 'react';
import { ShortcutSheet } from '#components/keyboard/ShortcutSheet.tsx';
import { TranslateLanguage } from '#components/machine/TranslateLanguage.tsx';
import { Button } from '#components/ui/Button.tsx';
import { SearchInput } from '#components/ui/SearchInput.tsx';
import { AddKey } from './AddKey.tsx';
import { useEditor } from './EditorScope.ts';
import { Filters } from './Filters.tsx';
import { LanguageSelect } from './LanguageSelect.tsx';
import { Progress } from './Progress.tsx';
import { SHORTCUTS } from './shortcuts.ts';
import { useDrafts } from './useDrafts.ts';
import { useEditorFilters } from './useEditorFilters.ts';
import { useShortcuts } from './useShortcuts.ts';

interface ToolbarProps {
  onEdit: (keyId: number) => void;
  onSearchDone: () => void;
}

export function Toolbar({ onEdit, onSearchDone }: ToolbarProps): ReactNode {
  const t = useTranslations('editor');
  const { may, language } = useEditor();
  const { filters, isFiltered, update, showOnly } = useEditorFilters();
  const unsaved = [...useDrafts('text')[0].keys()].toSorted((a, b) => a - b);
  const nextUnsaved = unsaved.find((keyId) => keyId > (filters.at ?? 0)) ?? unsaved[0];
  const search = useRef<HTMLInputElement>(null);
  useShortcuts({ search: () => search.current?.select() });

  return (
    <>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <LanguageSelect />
        <Progress />
        <div className="ml-auto flex flex-wrap items-center justify-end gap-2 max-sm:w-full max-sm:*:grow">
          {nextUnsaved !== undefined && (
            <Button size="small" variant="ghost" onClick={() => onEdit(nextUnsaved)}>
              <PencilLine className="text-warn" />
              {t('unsavedCount', { count: unsaved.length })}
            </Button>
          )}
          <ShortcutSheet
            map={SHORTCUTS}
            description={t('shortcuts.description')}
            describe={(name) => t(`shortcuts.actions.${name}`)}
          />
          {!language.isSource && language.total > 0 && (
            <TranslateLanguage code={language.code} label={t('translateLanguage')} />
          )}
          {may.manageKeys && <AddKey />}
        </div>
      </div>
      <search className="flex flex-wrap items-center gap-2">
        <SearchInput
          ref={search}
          className="w-full lg:w-[clamp(20rem,28%,27rem)]"
          label={t('filters.search')}
          value={filters.q}
          onSearch={(q) => update({ q, key: null })}
          onDone={onSearchDone}
        />
        <Filters />
        {filters.key && (
          <Button
            className="max-w-full"
            aria-description={t('filters.removeKey')}
            onClick={() => update({ key: null })}
          >
            <code className="max-w-56 truncate text-sm">{filters.key}</code>
            <X className="text-muted" />
          </Button>
        )}
        {isFiltered && (
          <Button variant="ghost" size="small" onClick={() => showOnly()}>
            {t('filters.clear')}
          </Button>
        )}
      </search>
    </>
  );
}
