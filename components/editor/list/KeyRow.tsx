import { clsx } from 'clsx';
import { Cpu, MessageSquare, ShieldAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, type ReactNode } from 'react';
import { SeverityIcon } from '#components/health/SeverityIcon.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Checkmark } from '#components/ui/Checkmark.tsx';
import { useEditor } from '../EditorScope.ts';
import { keyNameOf } from '../keyNameOf.ts';
import { StateBadge } from '../StateBadge.tsx';
import { MessageText } from '../text/MessageText.tsx';
import type { Row } from '../types.ts';

interface KeyRowProps {
  row: Row;
  draft: string | undefined;
  isSelected: boolean;
}

export const KeyRow = memo(function KeyRow({ row, draft, isSelected }: KeyRowProps): ReactNode {
  const t = useTranslations();
  const { language, sourceLocale } = useEditor();
  const { isJson, state, comments } = row;
  const [worst] = row.findings;
  const text = draft ?? row.text;

  return (
    <>
      <div data-checkbox className="shrink-0 px-3 pt-2.5">
        <Checkmark isChecked={isSelected} />
      </div>
      <div className="grid min-w-0 flex-1 grid-cols-1 content-start gap-0.5 py-2 pr-3 text-sm">
        <div className="flex h-5 items-center gap-1.5 text-muted">
          {/* The end of a name tells more than its start. */}
          <code
            dir="rtl"
            className={clsx('mr-auto min-w-0 truncate text-xs', row.isDeleted && 'line-through')}
          >
            <bdi>{keyNameOf(row)}</bdi>
          </code>
          {comments > 0 && (
            <Mark label={t('editor.comments.count', { count: comments })}>
              <MessageSquare className="size-3.5" />
            </Mark>
          )}
          {row.origin === 'machine' && (
            <Mark label={t('machine.madeBy', { engine: row.engine ?? 'unknown' })}>
              <Cpu className="size-3.5" />
            </Mark>
          )}
          {row.isCritical && (
            <Mark label={t('editor.flags.critical')}>
              <ShieldAlert className="size-3.5" />
            </Mark>
          )}
          {worst && (
            <Mark label={t(`severities.${worst.severity}.name`)}>
              <SeverityIcon severity={worst.severity} />
            </Mark>
          )}
          {row.hasConflict && <Badge tone="bad">{t('editor.flags.conflict')}</Badge>}
          {draft !== undefined ? (
            <Badge tone="warn">{t('editor.unsaved')}</Badge>
          ) : row.outdatedFrom !== null ? (
            <Badge tone="warn">{t('editor.flags.outdated')}</Badge>
          ) : (
            (state === 'reviewed' || state === 'approved') && <StateBadge state={state} />
          )}
        </div>
        {!language.isSource && (
          <MessageText
            isLine
            text={row.source}
            locale={sourceLocale}
            isJson={isJson}
            className="text-muted"
          />
        )}
        {text === null ? (
          <p className="text-muted italic">{t('editor.states.untranslated')}</p>
        ) : (
          <MessageText isLine text={text} locale={language.code} isJson={isJson} />
        )}
      </div>
    </>
  );
});

function Mark({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <span title={label} className="shrink-0">
      <span className="sr-only">{label}</span>
      {children}
    </span>
  );
}
