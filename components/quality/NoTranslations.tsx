import { Import, SpellCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { editorPath, projectPath } from '#components/shell/paths.ts';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Card } from '#components/ui/Card.tsx';
import { CopyBlock } from '#components/ui/CopyBlock.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { Link } from '#i18n/navigation.ts';
import { can } from '#server/access/roles.ts';

/** `hasWork`: the project has texts that wait for their translation. */
export function NoTranslations({ hasWork }: { hasWork: boolean }): ReactNode {
  const t = useTranslations('quality');
  const ref = useProjectRef();
  const { role } = useOrganization();
  const mayPush = can(role, 'key.manage');
  const command = `localens push --api-url ${location.origin} --project ${ref.organization}/${ref.project}`;

  return (
    <Card>
      <EmptyState
        icon={SpellCheck}
        title={t('empty.title')}
        description={mayPush ? t('empty.push') : t('empty.forReaders')}
      >
        <div className="grid max-w-xl grid-cols-1 gap-4">
          {mayPush && <CopyBlock text={command} />}
          <div className="flex flex-wrap justify-center gap-2">
            {hasWork && (
              <Button asChild variant="primary">
                <Link href={editorPath(ref)}>{t('empty.translate')}</Link>
              </Button>
            )}
            {can(role, 'translation.import') && (
              <Button asChild>
                <Link href={`${projectPath(ref)}/files`}>
                  <Import />
                  {t('empty.import')}
                </Link>
              </Button>
            )}
          </div>
        </div>
      </EmptyState>
    </Card>
  );
}
