import { FileSearch } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { projectPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { Link } from '#i18n/navigation.ts';

export function NoReports({ branch }: { branch: string | undefined }): ReactNode {
  const t = useTranslations();
  const ref = useProjectRef();
  if (branch) {
    return (
      <EmptyState icon={FileSearch} title={t('reports.empty')} description={t('reports.emptyBranchHint')} />
    );
  }
  return (
    <EmptyState icon={FileSearch} title={t('reports.empty')} description={t('reports.emptyHint')}>
      <Button asChild variant="primary">
        <Link href={projectPath(ref)}>{t('firstReport.heading')}</Link>
      </Button>
    </EmptyState>
  );
}
