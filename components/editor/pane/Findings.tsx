import { blocksSaving, type QaFinding } from '@localens/engine/qa';
import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { SeverityIcon } from '#components/health/SeverityIcon.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { useEditor } from '../EditorScope.ts';
import type { Row } from '../types.ts';
import { useRowCache } from '../useRowCache.ts';
import { useShortcuts } from '../useShortcuts.ts';
import type { Editing } from './useEditing.ts';

interface FindingsProps {
  id: string;
  row: Row;
  editing: Editing;
  onReplace: ((text: string) => void) | undefined;
}

export function Findings({ id, row, editing: { findings, isDirty }, onReplace }: FindingsProps): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const cache = useRowCache();
  const { scope, settings, may } = useEditor();
  const dismissal = useMutation(
    trpc.translations.dismiss.mutationOptions({ onSuccess: (next) => cache.changed([next]) }),
  );
  const firstFix = findings.find(({ fix }) => fix !== undefined)?.fix;
  useShortcuts({ fix: () => firstFix !== undefined && onReplace?.(firstFix) });

  function renderFinding(finding: QaFinding, { isDismissed }: { isDismissed: boolean }): ReactNode {
    const { rule, severity, message, fix } = finding;
    const name = t(`rules.${rule}.name`);
    return (
      <li key={rule} className="flex flex-wrap items-start gap-x-2.5 py-1 pr-1 pl-3 text-sm">
        <span className="mt-2.25">
          <span className="sr-only">{t(`severities.${severity}.name`)}</span>
          <SeverityIcon severity={severity} dimmed={isDismissed} />
        </span>
        <div className="min-w-0 flex-1 basis-48 py-1.5">
          <div className="flex flex-wrap items-center gap-x-2">
            <span className={isDismissed ? 'text-muted' : 'font-medium'}>{name}</span>
            {isDismissed ? (
              <Badge>{t('editor.findings.dismissed')}</Badge>
            ) : (
              blocksSaving(finding, settings) && <Badge tone="bad">{t('editor.findings.blocks')}</Badge>
            )}
          </div>
          {/* The engine writes its messages in English. */}
          <p lang="en" className="wrap-anywhere text-muted">
            {message}
          </p>
        </div>
        {fix !== undefined && onReplace && !isDismissed && (
          <Button size="small" className="mt-1" aria-description={name} onClick={() => onReplace(fix)}>
            {t('editor.findings.fix')}
          </Button>
        )}
        {may.review && !isDirty && !row.isDeleted && (
          <Button
            variant="ghost"
            size="small"
            className="mt-1"
            aria-description={name}
            onClick={() =>
              dismissal.mutate({
                ...scope,
                keyId: row.keyId,
                version: row.version,
                rule,
                isDismissed: !isDismissed,
              })
            }
          >
            {t(isDismissed ? 'editor.findings.undismiss' : 'editor.findings.dismiss')}
          </Button>
        )}
      </li>
    );
  }

  return (
    <>
      <ul
        id={id}
        aria-label={t('editor.findings.title')}
        className="divide-y rounded-lg border bg-canvas empty:hidden"
      >
        {[
          ...findings.map((finding) => renderFinding(finding, { isDismissed: false })),
          ...(isDirty ? [] : row.dismissed).map((finding) => renderFinding(finding, { isDismissed: true })),
        ]}
      </ul>
      <ErrorNotice error={dismissal.error} />
    </>
  );
}
