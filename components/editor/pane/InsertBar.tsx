import { type Insertable, listInsertables, measureLength } from '@localens/engine/display';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { useEditor } from '../EditorScope.ts';
import { keyNameOf } from '../keyNameOf.ts';
import { MARKUP_STYLES } from '../text/markupStyles.ts';
import type { Row } from '../types.ts';
import { useShortcuts } from '../useShortcuts.ts';

interface InsertBarProps {
  row: Row;
  text: string;
  onInsert: (markup: Insertable) => void;
}

/** Under the input: the markup that can go into it, and the room that is left. */
export function InsertBar({ row, text, onInsert }: InsertBarProps): ReactNode {
  const t = useTranslations('editor');
  const { syntax, settings, language } = useEditor();
  const { source, isJson, context, plural } = row;
  const offered = useMemo(
    () => listInsertables(source, syntax, { locale: language.code, isJson, plural }),
    [source, syntax, language.code, isJson, plural],
  );
  const measure = isJson
    ? undefined
    : measureLength({ key: keyNameOf(row), text, context }, syntax, settings);
  useShortcuts({
    insert(digit) {
      const markup = offered[Number(digit) - 1];
      if (markup) onInsert(markup);
    },
  });

  return (
    <div className="flex flex-wrap items-center gap-1.5 empty:hidden">
      {offered.map((markup, index) => (
        <button
          key={markup.label}
          type="button"
          className="flex h-7 max-w-full items-center gap-1.5 rounded-md border px-1.5 text-muted hover:border-line-strong"
          onClick={() => onInsert(markup)}
        >
          <span className="sr-only">{t('insert', { markup: markup.label })}</span>
          <code aria-hidden className={clsx('max-w-64 truncate px-0.5 text-xs', MARKUP_STYLES[markup.kind])}>
            {markup.label}
          </code>
          {index < 9 && <KeyHint binding={`Aux+${index + 1}`} />}
        </button>
      ))}
      {measure && (
        <p
          className={clsx(
            'ml-auto text-xs tabular-nums',
            measure.length > measure.limit ? 'font-medium text-bad' : 'text-muted',
          )}
        >
          {t('length', { ...measure })}
        </p>
      )}
    </div>
  );
}
