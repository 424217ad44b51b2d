import { countsOfForm, fieldsToEdit } from '@localens/engine/display';
import { blocksSaving } from '@localens/engine/qa';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, type Ref, useImperativeHandle, useRef, useState } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { MachineBadge } from '#components/machine/MachineBadge.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { useEditor } from '../EditorScope.ts';
import { StateBadge } from '../StateBadge.tsx';
import { type InputHandle, MessageInput } from '../text/MessageInput.tsx';
import type { Row } from '../types.ts';
import { PaneHeading } from './PaneHeading.tsx';
import type { Editing } from './useEditing.ts';

const COUNTS_SHOWN = 6;

interface TextFieldsProps {
  ref: Ref<InputHandle>;
  row: Row;
  editing: Editing;
  describedBy: string;
}

/** One input, or one for each item of a list, plural form or variant. */
export function TextFields({ ref, row, editing, describedBy }: TextFieldsProps): ReactNode {
  const t = useTranslations('editor');
  const format = useFormatter();
  const { language, highlight, settings } = useEditor();
  const { text, setText } = editing;
  const { isJson, plural } = row;
  const locale = language.code;
  const structure = fieldsToEdit(text, row.source, { locale, isJson });
  const [wantsRaw, setWantsRaw] = useState(false);
  const fields = wantsRaw ? undefined : structure;
  const inputs = useRef<(InputHandle | null)[]>([]);
  const lastFocused = useRef(0);
  const current = (): InputHandle | null | undefined =>
    inputs.current[lastFocused.current] ?? inputs.current[0];
  useImperativeHandle(ref, () => ({
    focus: () => current()?.focus(),
    insert: (markup) => current()?.insert(markup),
  }));

  const title = t(language.isSource ? 'sourceIn' : 'translationIn', { language: useLanguageName()(locale) });
  const shared = {
    locale,
    describedBy,
    isReadOnly: !editing.isEditable,
    isInvalid: editing.findings.some((finding) => blocksSaving(finding, settings)),
  };
  const counts = plural ? countsOfForm(locale, plural) : [];
  const examples = counts.slice(0, COUNTS_SHOWN).map((count) => format.number(count));

  return (
    <div className="grid grid-cols-1 gap-1.5">
      <PaneHeading title={title}>
        {(structure || wantsRaw) && (
          <button
            type="button"
            className="text-link py-1 text-xs font-normal text-muted"
            onClick={() => setWantsRaw(!wantsRaw)}
          >
            {t(wantsRaw ? 'editFields' : 'editRaw')}
          </button>
        )}
        <div className="flex gap-2">
          {row.origin === 'machine' && !editing.isDirty && <MachineBadge engine={row.engine} />}
          {editing.isDirty ? <Badge tone="warn">{t('unsaved')}</Badge> : <StateBadge state={row.state} />}
        </div>
      </PaneHeading>
      {plural && counts.length > 0 && (
        <p className="text-sm text-muted">
          {t('pluralForm', {
            form: plural.category,
            counts: [...examples, ...(counts.length > COUNTS_SHOWN ? '…' : '')].join(' · '),
          })}
        </p>
      )}
      {fields ? (
        <div className="grid grid-cols-[fit-content(35%)_minmax(0,1fr)] gap-x-3 gap-y-2">
          {fields.labels.map((label, index) => (
            <div key={index} className="contents">
              <span aria-hidden className="pt-3 font-mono text-xs wrap-anywhere text-muted">
                {label}
              </span>
              <MessageInput
                {...shared}
                ref={(input) => void (inputs.current[index] = input)}
                label={`${title}: ${label}`}
                value={fields.texts[index] ?? ''}
                highlight={highlight}
                isTall={false}
                onFocus={() => void (lastFocused.current = index)}
                onChange={(typed) => {
                  const texts = fields.texts.with(index, typed);
                  setText(texts.some(Boolean) ? fields.join(texts) : '');
                }}
              />
            </div>
          ))}
        </div>
      ) : (
        <MessageInput
          {...shared}
          ref={(input) => void (inputs.current[0] = input)}
          label={title}
          value={text}
          highlight={isJson ? undefined : highlight}
          isTall
          onChange={(typed) => {
            // Typing that happens to complete a structure must not take the input away.
            if (!wantsRaw && fieldsToEdit(typed, row.source, { locale, isJson })) setWantsRaw(true);
            setText(typed);
          }}
        />
      )}
    </div>
  );
}
