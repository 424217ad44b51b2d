import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useAccount } from '#components/shell/scopes.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { useEditor } from '../EditorScope.ts';
import type { Detail, Row } from '../types.ts';
import type { Editing } from './useEditing.ts';

interface EditingNoticesProps {
  row: Row;
  editing: Editing;
  approvers: Detail['approvers'];
}

export function EditingNotices({ row, editing, approvers }: EditingNoticesProps): ReactNode {
  const t = useTranslations('editor.notices');
  const { user } = useAccount();
  const { language, may } = useEditor();
  const { outcome, isDirty } = editing;
  const [first] = approvers;
  const awaitsApproval = row.isCritical && row.text !== null && row.state !== 'approved' && !isDirty;

  return (
    <>
      {editing.isOvertaken && <Notice tone="warn">{t('overtaken')}</Notice>}
      {language.isSource && isDirty && <Notice tone="accent">{t('sourceChange')}</Notice>}
      {!may.write && <Notice tone="accent">{t('sourceReadOnly')}</Notice>}
      {awaitsApproval && (
        <Notice tone="accent">
          {row.approverIds.includes(user.id)
            ? t('approvedByYou')
            : first
              ? t('approvedOnce', { name: first.name })
              : t('needsTwo')}
        </Notice>
      )}
      {outcome && outcome !== 'saved' && (outcome !== 'conflict' || row.hasConflict) && (
        <Notice tone="bad">{t(outcome)}</Notice>
      )}
      <ErrorNotice error={editing.error} />
      <output className="sr-only">{outcome === 'saved' && t('saved')}</output>
    </>
  );
}
