import { blocksSaving } from '@localens/engine/qa';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import type { Outputs } from '#components/api/trpc.ts';
import { Notice } from '#components/ui/Notice.tsx';
import { useEditor } from './EditorScope.ts';

interface WriteRefusalProps {
  outcome: Outputs['translations']['save'] | undefined;
  error: unknown;
}

/** Why a text that was chosen, rather than typed, is not the stored one now. */
export function WriteRefusal({ outcome, error }: WriteRefusalProps): ReactNode {
  const t = useTranslations();
  const { settings } = useEditor();
  if (outcome?.status === 'conflict') return <Notice tone="bad">{t('errors.changed_meanwhile')}</Notice>;
  if (outcome?.status !== 'blocked') return <ErrorNotice error={error} />;
  const blocking = outcome.findings.filter((finding) => blocksSaving(finding, settings));
  return (
    <Notice tone="bad">
      {t('editor.notices.chosenBlocked')}{' '}
      <span lang="en">{blocking.map(({ message }) => message).join(' ')}</span>
    </Notice>
  );
}
