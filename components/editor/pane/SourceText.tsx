import { splitFields } from '@localens/engine/display';
import { CopyPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Button } from '#components/ui/Button.tsx';
import { useEditor } from '../EditorScope.ts';
import { SHORTCUTS } from '../shortcuts.ts';
import { MessageText } from '../text/MessageText.tsx';
import { TextDiff } from '../text/TextDiff.tsx';
import type { Row } from '../types.ts';
import { useShortcuts } from '../useShortcuts.ts';
import { PaneHeading } from './PaneHeading.tsx';
import type { Editing } from './useEditing.ts';

interface SourceTextProps {
  row: Row;
  editing: Editing;
  onReplace: ((text: string) => void) | undefined;
  /** Further actions, beside the heading. */
  children: ReactNode;
}

export function SourceText({ row, editing, onReplace, children }: SourceTextProps): ReactNode {
  const t = useTranslations('editor');
  const { sourceLocale, findTerms } = useEditor();
  const labelOf = useLanguageName();
  const { source, outdatedFrom, context } = row;
  const readable = (text: string): string => splitFields(text, row)?.texts.join('\n') ?? text;
  const guidance = [context.description, ...(context.notes ?? [])].filter(Boolean).join('\n');
  useShortcuts({ copySource: () => onReplace?.(source) });

  return (
    <div className="grid grid-cols-1 gap-1.5">
      <PaneHeading title={t('sourceIn', { language: labelOf(sourceLocale) })}>
        {children}
        {onReplace && (
          <Button variant="ghost" size="small" className="-my-1 -mr-2.5" onClick={() => onReplace(source)}>
            <CopyPlus />
            {t('copySource')}
            <KeyHint binding={SHORTCUTS.copySource[0]} />
          </Button>
        )}
      </PaneHeading>
      <MessageText
        text={source}
        locale={sourceLocale}
        isJson={row.isJson}
        findTerms={findTerms}
        className="text-[0.9375rem] leading-relaxed"
      />
      {guidance && (
        <p
          dir="auto"
          className="line-clamp-3 border-l-2 pl-2.5 text-sm whitespace-pre-wrap wrap-anywhere text-muted"
        >
          {guidance}
        </p>
      )}
      {outdatedFrom !== null && (
        <section aria-label={t('outdated.title')} className="mt-2 overflow-clip rounded-lg border">
          <div className="flex min-h-10 flex-wrap items-center justify-between gap-2 bg-warn-soft px-3 py-1 text-sm text-warn">
            <p className="font-medium">{t('outdated.title')}</p>
            {editing.isEditable && !editing.isDirty && (
              <Button size="small" className="-mr-2" onClick={() => editing.submit({ action: 'confirm' })}>
                {t('outdated.confirm')}
              </Button>
            )}
          </div>
          <div className="px-3 py-2.5">
            <TextDiff before={readable(outdatedFrom)} after={readable(source)} locale={sourceLocale} />
          </div>
        </section>
      )}
    </div>
  );
}
