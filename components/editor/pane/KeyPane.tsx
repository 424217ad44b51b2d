import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useId, useRef } from 'react';
import { OpenSuggestion } from '#components/reviews/OpenSuggestion.tsx';
import { useEditor } from '../EditorScope.ts';
import type { InputHandle } from '../text/MessageInput.tsx';
import type { Detail, Row } from '../types.ts';
import { useRowCache } from '../useRowCache.ts';
import { useShortcuts } from '../useShortcuts.ts';
import { Actions } from './Actions.tsx';
import { Conflicts } from './Conflicts.tsx';
import { EditingNotices } from './EditingNotices.tsx';
import { Findings } from './Findings.tsx';
import { InsertBar } from './InsertBar.tsx';
import { KeyHeader } from './KeyHeader.tsx';
import { Memory } from './Memory.tsx';
import { Preview } from './Preview.tsx';
import { SourceText } from './SourceText.tsx';
import { Terms } from './Terms.tsx';
import { TextFields } from './TextFields.tsx';
import { TranslateButton } from './TranslateButton.tsx';
import { TranslatingNotices } from './TranslatingNotices.tsx';
import { useEditing } from './useEditing.ts';
import { useTranslating } from './useTranslating.ts';

interface KeyPaneProps {
  row: Row;
  detail: Detail | undefined;
  takesFocus: boolean;
  onFocusTaken: () => void;
  onMove: (step: 1 | -1) => void;
  onLeave: () => void;
}

export function KeyPane({ row, detail, takesFocus, onFocusTaken, onMove, onLeave }: KeyPaneProps): ReactNode {
  const t = useTranslations('editor');
  const { language } = useEditor();
  const editing = useEditing(row, detail);
  const cache = useRowCache();
  const translating = useTranslating(row);
  const input = useRef<InputHandle>(null);
  const findingsId = useId();
  const { isEditable, submit } = editing;
  const onDone = (): void => onMove(1);

  function replace(text: string): void {
    editing.setText(text);
    // Another text may bring other fields.
    requestAnimationFrame(() => input.current?.focus());
  }
  const onReplace = isEditable ? replace : undefined;

  useEffect(() => {
    if (!takesFocus) return;
    input.current?.focus();
    onFocusTaken();
  }, [takesFocus, onFocusTaken]);
  useShortcuts({ save: () => submit(), saveAndNext: () => submit({ onDone }) });

  return (
    <section data-key-pane aria-label={t('openKey')} className="relative min-w-0 flex-1 xl:overflow-y-auto">
      <KeyHeader row={row} onMove={onMove} onLeave={onLeave} />
      <div className="mx-auto grid max-w-4xl grid-cols-1 gap-5 p-4 sm:p-5">
        {!language.isSource && (
          <SourceText row={row} editing={editing} onReplace={onReplace}>
            {isEditable && <TranslateButton translating={translating} />}
          </SourceText>
        )}
        {detail && detail.conflicts.length > 0 && <Conflicts row={row} conflicts={detail.conflicts} />}
        <div className="grid grid-cols-1 gap-2.5">
          <TextFields ref={input} row={row} editing={editing} describedBy={findingsId} />
          {isEditable && (
            <InsertBar row={row} text={editing.text} onInsert={(markup) => input.current?.insert(markup)} />
          )}
          {!row.isDeleted && (
            <Actions row={row} editing={editing} onDone={onDone} onStay={() => input.current?.focus()} />
          )}
          {/* Below the buttons, which would otherwise move with each keystroke. */}
          <EditingNotices row={row} editing={editing} approvers={detail?.approvers ?? []} />
          <TranslatingNotices
            row={row}
            translating={translating}
            isHidden={editing.isDirty}
            onUse={replace}
          />
          <Findings id={findingsId} row={row} editing={editing} onReplace={onReplace} />
          {!language.isSource && (
            <OpenSuggestion
              language={language.code}
              keyId={row.keyId}
              version={row.version}
              onAccepted={() => cache.changed([])}
            />
          )}
        </div>
        {!language.isSource && (
          <Terms
            row={row}
            text={editing.text}
            onInsert={isEditable ? (before) => input.current?.insert({ before }) : undefined}
          />
        )}
        <Preview row={row} text={editing.text} />
        {!language.isSource && <Memory row={row} onReplace={onReplace} />}
      </div>
    </section>
  );
}
