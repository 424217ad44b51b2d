import { useTranslations } from 'next-intl';
import type { ReactNode, RefObject } from 'react';
import { ListError } from '#components/api/ListError.tsx';
import { Checkmark } from '#components/ui/Checkmark.tsx';
import { VirtualListbox } from '#components/ui/VirtualListbox.tsx';
import type { Terms } from '../useTerms.ts';
import { TermRow } from './TermRow.tsx';
import type { Selection } from './useSelection.ts';

interface TermListProps {
  terms: Terms;
  /** Of the open term. */
  index: number;
  listbox: RefObject<HTMLDivElement | null>;
  /** Undefined for someone who cannot decide. */
  selection: Selection | undefined;
  onOpen: (id: number) => void;
}

export function TermList({
  terms: { list, rows },
  index,
  listbox,
  selection,
  onOpen,
}: TermListProps): ReactNode {
  const t = useTranslations('glossary');
  return (
    <>
      <VirtualListbox
        listbox={listbox}
        label={t('list')}
        rows={rows}
        index={index}
        rowHeightRem={3.75}
        list={list}
        loadAhead={20}
        isBusy={rows.length === 0}
        idOf={({ id }) => `term-${id}`}
        isSelected={({ id }) => selection?.has(id) ?? false}
        onToggle={selection && (({ id }, options) => selection.toggle(id, options))}
        onOpen={({ id }) => onOpen(id)}
      >
        {(term) => (
          <>
            <div data-checkbox className="shrink-0 pt-2.5 pl-3 not-empty:pr-3">
              {selection && <Checkmark isChecked={selection.has(term.id)} />}
            </div>
            <TermRow term={term} />
          </>
        )}
      </VirtualListbox>
      <ListError list={list} />
    </>
  );
}
