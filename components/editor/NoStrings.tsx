import { Languages } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { projectPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { CopyBlock } from '#components/ui/CopyBlock.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { codeTag, linkTag } from '#components/ui/richTags.tsx';

export function NoStrings(): ReactNode {
  const t = useTranslations('editor.empty');
  const ref = useProjectRef();
  const command = `localens push --project ${ref.organization}/${ref.project}`;
  return (
    <EmptyState icon={Languages} title={t('title')} description={t('description')}>
      <div className="grid max-w-lg grid-cols-1 gap-3 text-sm text-muted">
        <div className="text-ink">
          <CopyBlock text={command} />
        </div>
        <p>{t.rich('connect', { code: codeTag, link: linkTag(projectPath(ref)) })}</p>
        <p>{t.rich('import', { link: linkTag(`${projectPath(ref)}/files`) })}</p>
      </div>
    </EmptyState>
  );
}
