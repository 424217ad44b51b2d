import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { VirtualListbox } from '#components/ui/VirtualListbox.tsx';
import type { Row } from '../types.ts';
import { KeyRow } from './KeyRow.tsx';
import type { ListPaneProps } from './ListPane.tsx';
import type { Selection } from './useSelection.ts';

export function KeyList(props: ListPaneProps & { selection: Selection }): ReactNode {
  const { list, rows, index, drafts, listbox, selection, onEdit } = props;
  const t = useTranslations('editor.list');
  const isSelected = ({ keyId }: Row): boolean => selection.ids.has(keyId);

  return (
    <VirtualListbox
      listbox={listbox}
      label={t('label')}
      rows={rows}
      index={index}
      rowHeightRem={5}
      list={list}
      loadAhead={30}
      isBusy={list.isPlaceholderData}
      className="transition-opacity aria-busy:opacity-50 aria-busy:delay-150"
      idOf={({ keyId }) => `key-${keyId}`}
      isSelected={isSelected}
      onToggle={({ keyId }, options) => selection.toggle(keyId, options)}
      // A finger gets to read first, without a keyboard over half of the screen.
      onOpen={({ keyId }, { nativeEvent }) =>
        onEdit(keyId, { focus: (nativeEvent as PointerEvent).pointerType !== 'touch' })
      }
    >
      {(row) => <KeyRow row={row} draft={drafts.get(row.keyId)?.text} isSelected={isSelected(row)} />}
    </VirtualListbox>
  );
}
